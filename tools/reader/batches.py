"""An endless stream of training batches. No picture is shown twice."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from random import choice

import cv2
import numpy as np

from alphabet import label_of
from crop import WORK_HEIGHT, cut, without_text
from draws import chance
from picture import HEIGHT, STRIDE, Picture, stretched
from texts import Texts
from typeset import Typesetter
from wear import worn

# Each line is stretched to the nearest of these widths. Batches then need no padding, so the network meets the ends
# of a line just as it does in the app.
WIDTHS = (12, 16, 20, 24, 28, 32, 36, 44, 52, 60, 68, 76, 88, 100, 112, 128, 144, 164, 184, 208, 236, 264, 296, 336)
WIDTHS_LONG = (380, 428, 480, 540, 608)
# Pixel columns in one group. A step of the optimiser takes several groups, so that it sees short and long lines.
GROUP_COLUMNS = 3000
NO_TEXT_SHARE = 0.025

Sample = tuple[Picture, str]


def sample(texts: Texts, typesetter: Typesetter) -> Sample:
    """A line as the reader receives it, and its label."""
    while True:
        if chance(NO_TEXT_SHARE):
            crop, medium, label = without_text(), "paper", ""
        else:
            line = typesetter.print(texts.line())
            crop, medium, label = cut(line), line.medium, label_of(line.text)
        natural = crop.ink.shape[1] * HEIGHT / WORK_HEIGHT
        width = min(WIDTHS + WIDTHS_LONG, key=lambda width: abs(width - natural))
        # CTC needs a step for each character, and one more between two that are the same.
        if len(label) + sum(a == b for a, b in pairwise(label)) <= width // STRIDE:
            method = choice((cv2.INTER_LINEAR, cv2.INTER_LINEAR, cv2.INTER_CUBIC))
            return stretched(cv2.resize(worn(crop, medium), (width, HEIGHT), interpolation=method)), label


def groups(texts: Texts, typesetter: Typesetter) -> Iterator[tuple[Picture, list[str]]]:
    """Lines of one width, as an array of [lines, 1, HEIGHT, width], and their labels."""
    waiting: dict[int, list[Sample]] = defaultdict(list)
    while True:
        picture, label = sample(texts, typesetter)
        width = picture.shape[1]
        waiting[width].append((picture, label))
        if len(waiting[width]) * max(width, 48) >= GROUP_COLUMNS:
            pictures, labels = zip(*waiting.pop(width), strict=True)
            yield np.stack(pictures)[:, None], list(labels)
