"""A font at one size, as small pictures of its glyphs. Pasting these is many times faster than drawing each line."""

import functools
import gzip
import io
import random
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple, Protocol

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from alphabet import CYRILLIC, GREEK
from picture import Picture

# No font has a glyph for this, so drawing it shows what the font draws for a character that it lacks.
_UNMAPPED = "\uffff"
# Japanese fonts draw these as a yen sign and an overline, and Greek and Cyrillic letters twice as wide as others.
_REGIONAL = "\\~ς" + CYRILLIC + GREEK + (CYRILLIC + GREEK).upper()


class Glyph(NamedTuple):
    """Ink from 0 to 255, placed from the pen's position on the baseline."""

    ink: Picture
    left: int
    top: int
    advance: float


class Face(Protocol):
    def glyph(self, character: str) -> Glyph | None: ...

    def kerning(self, pair: str) -> float: ...


class FontFace:
    def __init__(self, font: ImageFont.FreeTypeFont, smooth: bool) -> None:
        self._font = font
        self._mode = "L" if smooth else "1"
        self._missing = self._draw(_UNMAPPED)
        self._glyphs: dict[str, Glyph | None] = {}
        self._kerning: dict[str, float] = {}
        if self.glyph("あ"):
            self._glyphs |= dict.fromkeys(_REGIONAL)

    def glyph(self, character: str) -> Glyph | None:
        """None where the font lacks the character."""
        if character not in self._glyphs:
            drawn = self._draw(character)
            lacking = character != " " and (not drawn.ink.any() or np.array_equal(drawn.ink, self._missing.ink))
            self._glyphs[character] = None if lacking else drawn
        return self._glyphs[character]

    def kerning(self, pair: str) -> float:
        if pair not in self._kerning:
            length = self._font.getlength
            self._kerning[pair] = length(pair) - length(pair[0]) - length(pair[1])
        return self._kerning[pair]

    def _draw(self, character: str) -> Glyph:
        left, top, right, bottom = map(int, self._font.getbbox(character, self._mode, anchor="ls"))
        image = Image.new("L", (max(right - left, 1) + 2, max(bottom - top, 1) + 2))
        pen = ImageDraw.Draw(image)
        pen.fontmode = self._mode
        pen.text((1 - left, 1 - top), character, 255, self._font, anchor="ls")
        box = image.getbbox() or (0, 0, 1, 1)
        advance = self._font.getlength(character, self._mode)
        return Glyph(np.array(image.crop(box)), left - 1 + box[0], top - 1 + box[1], advance)


@functools.cache
def outline_face(path: Path, size: int, smooth: bool) -> FontFace:
    """Without smoothing the glyphs are hinted to whole pixels, as a printer driver sends them to a till."""
    return FontFace(ImageFont.truetype(path, size, layout_engine=ImageFont.Layout.BASIC), smooth)


@functools.cache
def bitmap_face(path: Path) -> FontFace:
    data = gzip.decompress(path.read_bytes())
    for size in range(6, 41):
        try:
            return FontFace(ImageFont.truetype(io.BytesIO(data), size, layout_engine=ImageFont.Layout.BASIC), False)
        except OSError:
            continue  # A bitmap font opens only at its own size, which Pillow does not tell.
    raise ValueError(f"{path} opens at no size")


class FontGroup:
    def __init__(self, weights: dict[Path, float]) -> None:
        self._paths = list(weights)
        self._cumulative = list(accumulate(weights.values()))

    def pick(self) -> Path:
        return random.choices(self._paths, cum_weights=self._cumulative)[0]
