#!/bin/sh
# Trains the graph network and writes public/models/graph.*. Run it again to resume. See docs/development/models.md.
set -eu
tools=$(cd "$(dirname "$0")/.." && pwd)

# The line reader's script sets up Python, and then runs the main.py beside whichever script was called.
READER_WORK=${GRAPH_WORK:-$tools/../build/graph}
export PYTHONPATH="$tools/reader"
. "$tools/reader/retrain.sh"
