"""Invented printer fonts. The fonts built into tills are not published, but all are strokes on a small grid of dots.

Each line of skeletons.txt holds a character and its variants, parted by "|". A variant is strokes parted by ",", and a
stroke is points. A point is a column (0 to 8) and a row (hexadecimal: 0 is the top of a capital, c the baseline, f the
foot of a descender; x is the top of a small letter, w the waist). "(" before a point rounds that corner.
"""

import re
from pathlib import Path
from random import choice, randint, uniform

import cv2
import numpy as np

from alphabet import TWINS
from draws import chance
from faces import Glyph

_LINES = Path(__file__).with_name("skeletons.txt").read_text(encoding="utf-8").splitlines()
_SKELETONS = {line[0]: line[2:].split("|") for line in _LINES}
_SKELETONS |= {letter: _SKELETONS[twin] for letter, twin in TWINS.items() if twin in _SKELETONS}
# These small letters are their capitals, made lower.
_LOWERED = dict(zip("0123456w789a", "x5567788899a", strict=True))
for _small in "вгджзиклмнптцчшщъыьэюяє":
    _SKELETONS[_small] = [
        re.sub(r"(?<=\d)[\dwa]", lambda row: _LOWERED[row[0]], variant) for variant in _SKELETONS[_small.upper()]
    ]
_COLUMNS, _BASELINE = 8, 12


class TillFace:
    """A fixed-pitch font with its own grid, pen, corners and choice of letter forms."""

    def __init__(self, needles: bool) -> None:
        if needles:
            self._width, self._height, pen = choice((5, 5, 7)), choice((7, 7, 9)), (1, 1)
            self._radius = 1.0
        else:
            self._width, self._height = randint(8, 12), randint(13, 18)
            pen = choice(((2, 2), (2, 2), (2, 1), (2, 1), (1, 1), (3, 2)))
            self._radius = uniform(1.4, 4)
        self._pen = np.ones(pen[::-1], np.uint8)
        self._pitch = self._width + pen[0] - 1 + randint(1, 2 if needles else 3)
        self._rows = {"x": uniform(3, 4.4), "w": uniform(5.3, 6.3)}
        self._descent = uniform(0.5, 1.1)
        self._bowed = not needles and chance(0.5)
        self._glyphs = {" ": Glyph(np.zeros((1, 1), np.uint8), 0, 0, self._pitch)}

    def glyph(self, character: str) -> Glyph | None:
        if character not in self._glyphs and character in _SKELETONS:
            self._glyphs[character] = self._draw(choice(_SKELETONS[character]))
        return self._glyphs.get(character)

    def kerning(self, pair: str) -> float:
        return 0

    def _draw(self, skeleton: str) -> Glyph:
        ink = np.zeros((2 * self._height, self._width + 3), np.uint8)
        for stroke in skeleton.split(","):
            points = np.array([(point.real, point.imag) for point in self._path(stroke.split())])
            cv2.polylines(ink, [points.round().astype(np.int32)], False, 255)
        ink = cv2.dilate(ink, self._pen, anchor=(self._pen.shape[1] - 1, self._pen.shape[0] - 1))
        left, top, width, height = cv2.boundingRect(ink)
        baseline = self._height + len(self._pen) - 1
        return Glyph(ink[top : top + height, left : left + width], left, top - baseline, self._pitch)

    def _path(self, names: list[str]) -> list[complex]:
        points = [self._point(name.lstrip("(")) for name in names]
        path = []
        for index, (name, point) in enumerate(zip(names, points, strict=True)):
            if not name.startswith("("):
                path.append(point)
                continue
            sides = (points[index - 1] - point, points[index + 1] - point)
            back, on = (side * min(self._radius / max(abs(side), 1), 0.5) for side in sides)
            path += [point + back, *[point + (back + on) * 0.3] * self._bowed, point + on]
        return path

    def _point(self, name: str) -> complex:
        row = self._rows.get(name[1]) or int(name[1], 16)
        if row > _BASELINE:
            row = _BASELINE + max((row - _BASELINE) * self._descent, 1)
        return complex(round(int(name[0]) * (self._width - 1) / _COLUMNS), round(row * (self._height - 1) / _BASELINE))
