"""The form of the reader's input, shared by training and scoring."""

from typing import TypeAlias

import cv2
import numpy as np
from numpy.typing import NDArray

Picture: TypeAlias = NDArray

HEIGHT = 32
# Pixels of width for each step of the output.
STRIDE = 4
INK_PERCENTILE = 1
PAPER_PERCENTILE = 90
# A crop with less contrast than this many grey levels is not stretched fully, so blank paper stays faint.
LEAST_RANGE = 40


def stretched(grey: Picture) -> Picture:
    """An 8-bit dark-on-light crop as floats with ink at 1 and paper at 0."""
    counts = cv2.calcHist([grey], [0], None, [256], [0, 256]).ravel().cumsum()
    ink, paper = counts.searchsorted((grey.size * INK_PERCENTILE / 100, grey.size * PAPER_PERCENTILE / 100))
    levels = (paper - np.arange(256)) / max(paper - ink, LEAST_RANGE)
    return cv2.LUT(grey, levels.clip(0, 1).astype(np.float32))
