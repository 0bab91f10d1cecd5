"""The code that runs beside a solution. The build loads all of it into the snapshot.

A solution can reach and replace any of this. That gains it nothing: the elements, the record of
reads and the right answers stay on the host.
"""
