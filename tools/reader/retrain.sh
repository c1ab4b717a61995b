#!/bin/sh
# Trains the line reader and writes public/models/reader.*. Run it again to resume. See docs/development/models.md.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
work=${READER_WORK:-$here/../../build/reader}

if ! cmp -s "$here/requirements.txt" "$work/venv/requirements.txt"; then
  python3 -m venv "$work/venv"
  "$work/venv/bin/pip" install -r "$here/requirements.txt"
  cp "$here/requirements.txt" "$work/venv/"
fi

# Keeps freed tensors in the process: mapping their memory anew at each step is slow.
export MALLOC_MMAP_THRESHOLD_=1000000000 MALLOC_TRIM_THRESHOLD_=2000000000
# Every layer is compiled for every batch width, which is more than the default caches hold.
export ONEDNN_PRIMITIVE_CACHE_CAPACITY=16384 LRU_CACHE_CAPACITY=16384
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 PYTHONPYCACHEPREFIX="$work/bytecode"
exec "$work/venv/bin/python" "$here/main.py" --work "$work" "$@"
