"""Sets a line of text as office printers, screens, tills and dot-matrix printers do."""

import functools
import random
from collections.abc import Callable
from pathlib import Path
from random import choice, randint, uniform
from typing import NamedTuple

import cv2
import numpy as np

from alphabet import printable, script_of, unaccented
from draws import chance, spread
from faces import Face, FontGroup, Glyph, bitmap_face, outline_face
from picture import Picture
from sources import font_files
from till_faces import TillFace

# Outline fonts are drawn at one of these sizes, in pixels to the em. Each size rounds the outlines in its own way.
SMOOTH_SIZES = (33, 38)
DRIVER_SIZES = (15, 18, 21, 24, 28)
SCREEN_SIZES = (11, 12, 13, 15)
# Fonts that lack a character are passed over this often before the text gives way.
FONT_TRIES = {"latin": 4, "cyrillic": 20, "greek": 20}
# Lines that an invented till font prints before another is made, on average.
LINES_OF_A_TILL_FACE = 12


class Print(NamedTuple):
    """A printed line, cut to its ink. Ink runs from 0 to 255."""

    text: str
    ink: Picture
    baseline: float
    cap_height: float
    # How much wider than in `ink` the line stands on the paper.
    widening: float
    medium: str


class Typesetter:
    def __init__(self, packages: Path) -> None:
        self._office = FontGroup(font_files(packages, "office"))
        self._monospace = FontGroup(font_files(packages, "monospace"))
        self._typewriter = FontGroup(font_files(packages, "typewriter"))
        self._bitmap = FontGroup(font_files(packages, "bitmap"))
        self._till_faces = {needles: TillFace(needles) for needles in (False, True)}

    def print(self, text: str) -> Print:
        kinds = (self._office_print, self._screen, self._driver_print, self._till_print, self._dot_matrix)
        return random.choices((*kinds, self._typed, self._logo), (33, 3, 32, 23, 5, 2.5, 1.5))[0](text)

    def _outline(self, text: str, monospace_share: float, sizes: tuple[int, ...], smooth: bool) -> Face:
        def face() -> Face:
            group = self._monospace if chance(monospace_share) else self._office
            return outline_face(group.pick(), choice(sizes), smooth)

        return _able_to_print(text, face)

    def _typed(self, text: str) -> Print:
        face = _able_to_print(text, lambda: outline_face(self._typewriter.pick(), SMOOTH_SIZES[0], True))
        line = _set(text, face, uniform(-0.04, 0.06), struck=True)
        return line._replace(widening=spread(0.85, 1.1), medium=choice(("paper", "thermal")))

    def _logo(self, text: str) -> Print:
        """Letters spaced so far that only a wider gap parts the words. A lone number so spaced would be several."""
        words = " ".join([word for word in printable(text.upper()).split() if word.isalpha()][:2])
        if len(words) < 4:
            return self._office_print(text)
        line = _set(words, self._outline(words, 0.08, SMOOTH_SIZES, True), uniform(0.15, 0.65))
        return line._replace(widening=spread(0.8, 1.35), medium=choice(("paper", "negative")))

    def _office_print(self, text: str) -> Print:
        face = self._outline(text, 0.12, SMOOTH_SIZES, True)
        tracking = uniform(-0.04, 0.05) if chance(0.93) else uniform(0.05, 0.2)
        line = _set(text, face, tracking, kerned=chance(0.5))
        caption, _, value = text.rpartition(" ")
        if caption.strip() and chance(0.12):
            line = _joined(_set(caption, face, tracking), _set(value, self._outline(value, 0.1, SMOOTH_SIZES, True), 0))
        widening = spread(0.85, 1.1) if chance(0.85) else spread(0.62, 1.3)
        return line._replace(widening=widening, medium="negative" if chance(0.04) else "paper")

    def _screen(self, text: str) -> Print:
        line = _set(text, self._outline(text, 0.1, SCREEN_SIZES, True), 0, kerned=chance(0.5))
        return line._replace(medium="screen")

    def _driver_print(self, text: str) -> Print:
        smooth = chance(0.4)
        face = self._outline(text, 0.42, SMOOTH_SIZES if smooth else DRIVER_SIZES, smooth)
        line = _set(text, face, uniform(-0.07, 0.1), fixed_pitch=chance(0.12), odd_points=chance(0.25))
        if smooth and chance(0.3):
            line = _dithered(line)
        elif chance(0.4):
            line = line._replace(ink=_with_weak_points(line.ink))
        return _reshaped(line)._replace(widening=spread(0.75, 1.1) if chance(0.7) else spread(0.5, 1.5))

    def _dots(self, text: str, needles: bool) -> Print:
        if chance(0.45):
            if chance(1 / LINES_OF_A_TILL_FACE):
                self._till_faces[needles] = TillFace(needles)
            if all(map(self._till_faces[needles].glyph, text)):
                return _set(text, self._till_faces[needles], 0, odd_points=chance(0.12))
        face = _able_to_print(text, lambda: bitmap_face(self._bitmap.pick()))
        return _set(text, face, choice((0, 0, 0, 0, 0.06, 0.12, -0.06)), odd_points=chance(0.15))

    def _till_print(self, text: str) -> Print:
        line = self._dots(text, needles=chance(0.1))
        ink = line.ink
        if chance(0.2):
            ink = np.maximum(np.pad(ink, ((0, 0), (0, 1))), np.pad(ink, ((0, 0), (1, 0))))
        if chance(0.2):
            ink = _with_weak_points(ink)
        scale = 3 if line.cap_height < 11 else 2
        line = _enlarged(line._replace(ink=ink), scale)
        widening = spread(0.62, 1.05) if chance(0.76) else choice((spread(0.38, 0.62), spread(1.05, 2.1)))
        return _reshaped(line)._replace(widening=widening)

    def _dot_matrix(self, text: str) -> Print:
        line = _enlarged(self._dots(text, needles=True), 4)
        rows, columns = line.ink.shape
        ink = cv2.multiply(line.ink, _pins(randint(0, 2))[:rows, :columns], scale=1 / 255)
        return line._replace(ink=ink, widening=spread(0.55, 1.15) if chance(0.85) else spread(1.15, 1.9))


def _able_to_print(text: str, pick: Callable[[], Face]) -> Face:
    for _ in range(FONT_TRIES[script_of(text)]):
        face = pick()
        if all(map(face.glyph, text)):
            break
    return face


@functools.cache
def _pins(kind: int) -> Picture:
    """The marks of a print head with every pin struck: separate dots, touching dots, or dots that run into rows."""
    across = ((0, 1, 1, 0.5), (0.4, 1, 1, 0.7), (0.9, 1, 1, 1))[kind]
    return np.tile((np.outer((0.5, 1, 1, 0.1), across) * 255).astype(np.uint8), (64, 2048))


def _enlarged(line: Print, scale: int) -> Print:
    ink = cv2.resize(line.ink, None, fx=scale, fy=scale, interpolation=cv2.INTER_NEAREST)
    return line._replace(ink=ink, baseline=line.baseline * scale, cap_height=line.cap_height * scale)


def _joined(first: Print, second: Print) -> Print:
    """A caption and a value in another font, on one baseline."""
    baseline = max(first.baseline, second.baseline)
    rows = round(baseline + max(len(part.ink) - part.baseline for part in (first, second)))
    gap = round(first.cap_height * uniform(0.45, 1.3))
    pieces = []
    for part, after in ((first, gap), (second, 0)):
        above = round(baseline - part.baseline)
        pieces.append(np.pad(part.ink, ((above, rows - above - len(part.ink)), (0, after))))
    return first._replace(text=f"{first.text} {second.text}", ink=np.hstack(pieces), baseline=baseline)


def _dithered(line: Print) -> Print:
    """Smooth type sent as a picture to a printer that has only black dots."""
    rows, columns = line.ink.shape
    scale = uniform(0.5, 0.85)
    small = cv2.resize(line.ink, (round(columns * scale) + 1, round(rows * scale) + 1))
    dots = (small > np.random.randint(20, choice((160, 230, 290)), small.shape)).astype(np.uint8) * 255
    return line._replace(ink=cv2.resize(dots, (columns, rows)))


def _with_weak_points(ink: Picture) -> Picture:
    """A thermal head needs a few dots to warm up, so points and thin level strokes come out pale."""
    warmth = cv2.blur(ink, (1, randint(3, 7)), borderType=cv2.BORDER_CONSTANT)
    strength = uniform(0.6, 1)
    return cv2.multiply(ink, cv2.convertScaleAbs(warmth, alpha=strength, beta=255 * (1 - strength)), scale=1 / 255)


def _reshaped(line: Print) -> Print:
    """Moves the waist of the letters up or down, which makes another typeface of each font."""
    rows = len(line.ink)
    if chance(0.6) or rows < 12:
        return line
    place = np.linspace(0, 1, rows)
    source = (place + uniform(-0.07, 0.07) * np.sin(np.pi * place)) * (rows - 1)
    return line._replace(ink=line.ink[source.round().astype(int)])


def _set(
    text: str,
    face: Face,
    tracking: float,
    kerned: bool = False,
    fixed_pitch: bool = False,
    odd_points: bool = False,
    struck: bool = False,
) -> Print:
    """Tracking is in cap heights. The text that comes back is what the face could print."""
    text = "".join(c if face.glyph(c) else unaccented(c) for c in text)
    text = "".join(filter(face.glyph, text)).strip() or "0"
    capital, zero = face.glyph("H"), face.glyph("0")
    assert capital and zero, "every font has the ASCII letters and digits"
    cap_height = len(capital.ink)
    extra = tracking * cap_height if cap_height > 20 else round(tracking * cap_height)
    space = uniform(0.8, 1.2)
    pen, placed = 0.0, []
    for index, character in enumerate(text):
        glyph = face.glyph(character) or zero
        if fixed_pitch:
            glyph = _in_cell(glyph, round(zero.advance * 1.05))
        if odd_points and character in ".,:":
            glyph = _odd_point(glyph, zero.advance, between_digits=text[index + 1 : index + 2].isdigit())
        if struck:
            glyph = _struck(glyph)
        if kerned and index:
            pen += face.kerning(text[index - 1 : index + 1])
        if character == " ":
            pen += max(glyph.advance * space, 0.3 * cap_height) * (1 if chance(0.9) else uniform(1.5, 3)) + 2 * max(
                extra, 0
            )
        else:
            placed.append((glyph.ink, round(pen) + glyph.left, glyph.top))
            pen += glyph.advance + extra
    left, top = min(x for _, x, _ in placed), min(y for _, _, y in placed)
    width = max(x + ink.shape[1] for ink, x, _ in placed) - left
    canvas = np.zeros((max(y + len(ink) for ink, _, y in placed) - top, width), np.uint8)
    for ink, x, y in placed:
        area = canvas[y - top : y - top + len(ink), x - left : x - left + ink.shape[1]]
        np.maximum(area, ink, out=area)
    return Print(text, canvas, -top, cap_height, 1, "thermal")


def _struck(glyph: Glyph) -> Glyph:
    """A typewriter's letter: a little out of place, and heavier at its head or its foot."""
    force = np.linspace(uniform(0.45, 1), uniform(0.45, 1), len(glyph.ink))[:, None]
    left, top = (round(random.gauss(0, 0.8)) for _ in range(2))
    return Glyph((glyph.ink * force).astype(np.uint8), glyph.left + left, glyph.top + top, glyph.advance)


def _odd_point(glyph: Glyph, pitch: float, between_digits: bool) -> Glyph:
    """Punctuation that has nearly faded away, or that stands at the left of a wide cell and seems to end a word."""
    if between_digits and glyph.advance > 0.9 * pitch and chance(0.5):
        return glyph._replace(left=round(pitch * uniform(0, 0.15)))
    return glyph._replace(ink=(glyph.ink * uniform(0.2, 0.7)).astype(np.uint8))


def _in_cell(glyph: Glyph, pitch: int) -> Glyph:
    """The glyph centred in a cell of a fixed-pitch printer, and narrowed where it does not fit."""
    width = min(glyph.ink.shape[1], max(round(pitch * 0.85), 1))
    ink = cv2.resize(glyph.ink, (width, len(glyph.ink)), interpolation=cv2.INTER_AREA)
    return Glyph(ink, (pitch - width) // 2, glyph.top, pitch)
