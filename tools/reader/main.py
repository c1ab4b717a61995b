"""Trains the line reader from nothing, from an exported one or from its last checkpoint, and exports it."""

import argparse
import random
import subprocess
from pathlib import Path

import cv2
import numpy as np
import torch

from batches import groups, sample
from export import export
from sources import unpack_packages, word_lists
from texts import Texts
from train import Training
from typeset import Typesetter

PROJECT = Path(__file__).resolve().parents[2]
GENERATED_LINES = 300_000
QUANTISING_LINES = 1500
SEED = 1


def generated_text(cache: Path) -> list[str]:
    if not cache.exists():
        command = f"npm run --silent generate -- text --count {GENERATED_LINES} --seed {SEED}".split()
        cache.write_bytes(subprocess.run(command, cwd=PROJECT, check=True, stdout=subprocess.PIPE).stdout)
    return cache.read_text(encoding="utf-8").splitlines()


def main() -> None:
    parser = argparse.ArgumentParser(prog="retrain.sh", description=__doc__)
    parser.add_argument("--work", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--minutes", type=float, default=220, help="training time, over all resumed runs")
    parser.add_argument("--out", type=Path, default=PROJECT / "public/models", help="where the model is written")
    parser.add_argument("--start", type=Path, help="a folder with a reader to start from, such as public/models")
    options = parser.parse_args()

    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(SEED)
    cv2.setNumThreads(1)
    packages = options.work / "debian"
    unpack_packages(packages)
    texts = Texts(generated_text(options.work / "text.txt"), word_lists(packages))
    training = Training(options.work / "checkpoint.pt", options.start)
    # A resumed run must not draw the same lines again.
    random.seed(SEED + training.steps)
    np.random.seed(SEED + training.steps)
    typesetter = Typesetter(packages)
    training.run(groups(texts, typesetter), options.minutes)
    export(training.average, options.out, [sample(texts, typesetter) for _ in range(QUANTISING_LINES)])


if __name__ == "__main__":
    main()
