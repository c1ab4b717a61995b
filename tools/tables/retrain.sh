#!/bin/sh
# Trains the table detector and writes public/models/tables.onnx. Run it again to resume. See docs/development/models.md.
set -eu
tools=$(cd "$(dirname "$0")/.." && pwd)

# The line reader's script sets up Python, and then runs the main.py beside whichever script was called.
READER_WORK=${TABLES_WORK:-$tools/../build/tables}
export PYTHONPATH="$tools/reader"
. "$tools/reader/retrain.sh"
