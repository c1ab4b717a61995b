"""Cuts a printed line out as a line finder would, with whatever else the cut catches; also crops that hold no text."""

import random
from random import choice, randint, uniform
from typing import NamedTuple

import cv2
import numpy as np

from draws import chance, spread
from picture import Picture
from typeset import Print

# Wear is applied at this height, a little finer than the reader sees.
WORK_HEIGHT = 40
WIDEST = 800


class Crop(NamedTuple):
    """Ink from 0 to 255, WORK_HEIGHT rows high."""

    ink: Picture
    cap_height: float


def cut(line: Print) -> Crop:
    rows, columns = line.ink.shape
    top, bottom = 0.0, float(rows)
    if rows < 0.6 * line.cap_height or chance(0.2):
        # The box of the whole row, of which this text is one part.
        top = min(top, line.baseline - line.cap_height * uniform(1, 1.15))
        bottom = max(bottom, line.baseline + line.cap_height * choice((0, 0.28)))
    size = bottom - top
    margin = uniform(0.02, 0.24) if chance(0.88) else spread(0.2, 0.55)
    above, below = (size * max(margin + uniform(-0.1, 0.1), -0.04) for _ in range(2))
    before, after = (size * (uniform(-0.03, 0.35) if chance(0.9) else uniform(0.3, 0.9)) for _ in range(2))
    length = columns * line.widening
    rise = max(min(random.gauss(0, 0.012) * length, 0.25 * size), -0.25 * size) if chance(0.5) else 0
    scale = WORK_HEIGHT / (size + above + below + abs(rise) / 2)
    width = min(max(round((before + length + after) * scale), 10), WIDEST)
    across = width / (before + length + after) * line.widening
    slant = scale * (random.gauss(0, 0.025) if chance(0.97) else -0.2)
    matrix = np.array(
        [
            [across, slant, before * scale - slant * rows / 2],
            [rise * scale / columns, scale, (above - top + abs(rise) / 4 - rise / 2) * scale],
        ]
    )
    source = cv2.blur(line.ink, (2, 2), borderType=cv2.BORDER_CONSTANT) if min(across, scale) < 0.55 else line.ink
    matrix[:, 2] += (across - 1) / 2, (scale - 1) / 2
    ink = cv2.warpAffine(source, matrix, (width, WORK_HEIGHT), flags=cv2.INTER_LINEAR)
    for side in (-1, 1):
        if chance(0.14):
            shift = [[0, 0, uniform(-0.4, 0.4) * width], [0, 0, side * size * scale * uniform(1.06, 1.3)]]
            ink = cv2.max(ink, cv2.warpAffine(source, matrix + shift, (width, WORK_HEIGHT)))
    first_row = (above - top + abs(rise) / 4) * scale
    _add_rules(ink, first_row, first_row + rows * scale, before * scale, width - after * scale)
    if chance(0.04) and len(line.text) > 4:
        underline = round(first_row + (line.baseline + line.cap_height * uniform(0.1, 0.22)) * scale)
        _rule(ink, (round(before * scale), underline), (round(width - after * scale), underline))
    if chance(0.035) and len(line.text) > 2:
        _pen_stroke(ink)
    return Crop(ink, line.cap_height * scale)


def without_text() -> Crop:
    """Paper, specks, rules, a barcode, a matrix code or a drawing."""
    width = round(spread(16, 300))
    ink = np.zeros((WORK_HEIGHT, width), np.uint8)
    kind = randint(0, 5)
    if kind == 0:
        for _ in range(randint(0, 12)):
            cv2.circle(ink, (randint(0, width), randint(0, WORK_HEIGHT)), randint(0, 2), randint(80, 255), -1)
    elif kind == 1 and width > 70:
        row = randint(2, WORK_HEIGHT - 2)
        for gap in choice(((0,), (0,), (0, randint(4, 10)))):
            _rule(ink, (0, row + gap), (width, row + gap + randint(-2, 2)), randint(1, 9))
    elif kind in (2, 3) and width > 36:
        cell = spread(1.2, 5)
        cells = np.random.random((1 if kind == 2 else round(WORK_HEIGHT / cell), round(width / cell))) < 0.5
        edge = randint(1, 7)
        size = (width - 2 * edge, WORK_HEIGHT - 2 * edge)
        ink[edge:-edge, edge:-edge] = cv2.resize(cells.astype(np.uint8) * 255, size, interpolation=cv2.INTER_NEAREST)
    elif kind == 4:
        for _ in range(randint(1, 3)):
            corners = np.random.randint(0, (width, WORK_HEIGHT), (randint(3, 8), 2))
            cv2.fillPoly(ink, [corners], randint(90, 255), cv2.LINE_AA)
    elif width > 36:
        for _ in range(randint(1, 4)):
            _pen_stroke(ink)
    _add_rules(ink, 8, WORK_HEIGHT - 8, 3, width - 3)
    return Crop(ink, 26)


def _add_rules(ink: Picture, top: float, bottom: float, left: float, right: float) -> None:
    """Table rules in the margins. An upright one runs the full height, which tells it from 1, l and |."""
    width = ink.shape[1]
    for low, high in ((-1, top - 2), (bottom + 2, WORK_HEIGHT)):
        if high > low and chance(0.07):
            row = round(uniform(low, high))
            _rule(ink, (0 if chance(0.7) else randint(0, width), row), (width, row + randint(-1, 1)))
    for low, high in ((-1, left - 3), (right + 3, width)):
        if high > low and chance(0.05):
            column = round(uniform(low, high))
            _rule(ink, (column, 0), (column, WORK_HEIGHT))


def _rule(ink: Picture, start: tuple[int, int], end: tuple[int, int], thickness: int = 0) -> None:
    rule = np.zeros_like(ink)
    cv2.line(rule, start, end, randint(110, 255), thickness or choice((1, 1, 2)), cv2.LINE_AA)
    if start[0] != end[0] and chance(0.3):
        period = randint(4, 18)
        rule[:, np.arange(ink.shape[1]) % period >= period * uniform(0.5, 0.8)] = 0
    np.maximum(ink, rule, out=ink)


def _pen_stroke(ink: Picture) -> None:
    """Part of a ring or a tick that someone drew on the page."""
    stroke = np.zeros_like(ink)
    centre = (randint(0, ink.shape[1]), randint(-25, WORK_HEIGHT + 25))
    axes, start = (randint(25, 130), randint(15, 50)), uniform(0, 360)
    cv2.ellipse(
        stroke, centre, axes, uniform(-50, 50), start, start + 250, randint(90, 255), randint(1, 2), cv2.LINE_AA
    )
    np.maximum(ink, stroke, out=ink)
