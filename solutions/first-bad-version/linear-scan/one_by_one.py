# Tests the versions in turn.
# cause: loop
# line: none
def first_bad_version(count, is_bad):
    for version in range(1, count + 1):
        if is_bad(version):
            return version
