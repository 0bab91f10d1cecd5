#!/bin/sh
# The entry point of an Exercism test runner: run.sh <slug> <solution folder> <output folder>
exec node "$(dirname "$0")/../dist/cli.js" exercism "$@"
