"""What printers, time, scanners, faxes and phones do to a line."""

import functools
import random
from random import choice, randint, uniform

import cv2
import numpy as np

from crop import WIDEST, WORK_HEIGHT, Crop
from draws import chance, spread
from picture import Picture

# Below this many pixels to a capital, a comma and a point look the same and the label would be a guess.
LEAST_CAP_HEIGHT = 6.3
# Thinning that leaves less than this share of the ink has wiped out whole strokes, and is undone.
LEAST_INK_KEPT = 0.7
_FIELD_SIZE = (512, 2 * WIDEST)


def worn(crop: Crop, medium: str) -> Picture:
    """The crop as 8-bit grey, dark on light, at the resolution at which it was captured."""
    ink = crop.ink.astype(np.float32) * (1 / 255)
    if medium == "screen":
        return _compressed(_on_paper(ink, noise=0)) if chance(0.3) else _on_paper(ink, noise=0)
    thermal = medium == "thermal"
    if chance(0.3 if thermal else 0.08):
        ink = _shaken(ink)
    if chance(0.7 if thermal else 0.35):
        ink = _inked(ink, crop.cap_height, roughness=uniform(0, 0.13 if thermal else 0.07))
    if chance(0.12 if thermal else 0.03):
        ink = _smeared(ink)
    if thermal and chance(0.08):
        ink = _hollowed(ink)
    if chance(0.6 if thermal else 0.1):
        ink = _faded(ink)
    if chance(0.35 if thermal else 0.03):
        ink = _streaked(ink)
    if chance(0.1):
        ink = _with_background(ink)
    if medium == "negative":
        ink = _turned_positive(ink)
    if chance(0.05):
        ink = _folded(ink)
    return _captured(ink, crop.cap_height, spread(9.5 if thermal else LEAST_CAP_HEIGHT, 30))


@functools.cache
def _field(grain: float) -> Picture:
    """Noise of unit deviation with blobs of about this size. Cutting pieces from it is cheaper than making them."""
    field = np.random.standard_normal(_FIELD_SIZE).astype(np.float32)
    if grain:
        field = cv2.GaussianBlur(field, (0, 0), grain)
    return field / field.std()


def _noise(like: Picture, grain: float) -> Picture:
    rows, columns = like.shape
    top, left = randint(0, _FIELD_SIZE[0] - rows), randint(0, _FIELD_SIZE[1] - columns)
    return _field(grain)[top : top + rows, left : left + columns]


def _shaken(ink: Picture) -> Picture:
    """Rows slip sideways, as under a loose print head, and the line waves, as on crumpled paper."""
    rows, columns = ink.shape
    slip = _noise(ink, choice((0.7, 2.5, 6)))[:, :1] * uniform(0, 0.8)
    wave = _noise(ink, choice((6, 20, 20)))[:1] * uniform(0, 1.1)
    across = np.arange(columns, dtype=np.float32) + slip + _noise(ink, choice((2.5, 6))) * uniform(0, 0.7)
    down = np.arange(rows, dtype=np.float32)[:, None] + wave
    return cv2.remap(ink, across, down, cv2.INTER_LINEAR)


def _smeared(ink: Picture) -> Picture:
    """A paler copy beside the print: heat that lingers in the head, a second strike or a shaking hand."""
    shift = np.array([[1, 0, uniform(-2.5, 2.5)], [0, 1, uniform(-2.5, 2.5)]])
    return cv2.max(ink, cv2.warpAffine(ink, shift, ink.shape[::-1]) * uniform(0.4, 0.9))


def _hollowed(ink: Picture) -> Picture:
    """Thick strokes fade from the middle and keep their edges."""
    return ink - cv2.blur(cv2.erode(ink, np.ones((3, 3), np.uint8)), (2, 2)) * ink * uniform(0.3, 0.8)


def _inked(ink: Picture, cap_height: float, roughness: float) -> Picture:
    """Strokes grow or shrink, corners round off and edges fray."""
    soft = cv2.GaussianBlur(ink, (5, 5), uniform(0.025, 0.055) * cap_height, borderType=cv2.BORDER_CONSTANT)
    soft *= 1 / max(float(soft.max()), 0.2)
    soft += _noise(ink, choice((0.7, 1.2))) * roughness * np.minimum(soft * 4, 1)
    level = uniform(0.22, 0.58)
    gain = uniform(0.5 / level, 5)
    inked = ((soft - level) * gain + 0.5).clip(0, 1)
    return inked if cv2.sumElems(inked * ink)[0] > LEAST_INK_KEPT * cv2.sumElems(ink * ink)[0] else ink


def _faded(ink: Picture) -> Picture:
    """Patches and specks where the print is weak."""
    for grain in random.sample((0.7, 1.2, 2.5, 6, 20), 2):
        ink = ink * (_noise(ink, grain) * uniform(0.05, 0.33) + uniform(0.7, 1)).clip(0.04 if grain < 3 else 0.22, 1)
    return ink


def _streaked(ink: Picture) -> Picture:
    """Dead elements of a thermal head leave white columns; a weak pin or an uneven feed leaves pale rows."""
    width = ink.shape[1]
    if chance(0.5):
        ink *= (_noise(ink, choice((0.7, 1.2, 2.5)))[0] * uniform(0.1, 0.35) + 0.85).clip(0.12, 1)
    if chance(0.5):
        for _ in range(randint(1, 1 + width // 40)):
            column = randint(0, width)
            ink[:, column : column + randint(1, 3)] *= uniform(0, 0.5)
    if chance(0.15):
        row = randint(4, WORK_HEIGHT - 4)
        ink[row : row + randint(1, 3)] *= uniform(0, 0.5)
    if chance(0.3):
        ink *= (_noise(ink, choice((0.7, 2.5, 6)))[:, :1] * uniform(0.1, 0.35) + 0.85).clip(0.15, 1)
    return ink


def _turned_positive(ink: Picture) -> Picture:
    """Light print on a dark patch, as the app inverts it: the patch is mottled, and its edges may show as bars."""
    ground = (_noise(ink, choice((0.7, 1.2, 6))) * uniform(0, 0.1) + uniform(0, 0.15)).clip(0, 1)
    for edge in (np.s_[: randint(1, 3)], np.s_[-randint(1, 3) :], np.s_[:, : randint(1, 3)], np.s_[:, -2:]):
        if chance(0.3):
            ground[edge] = uniform(0.4, 1)
    return cv2.max(ink * np.float32(uniform(0.7, 1)), ground)


def _folded(ink: Picture) -> Picture:
    """A fold across or along the line: print is rubbed off it, its ridge is shaded, and what lies beyond it slips."""
    rows, columns = ink.shape
    down, across = np.mgrid[:rows, :columns].astype(np.float32)
    if chance(0.6):
        distance = across - uniform(0, columns) + down * uniform(-0.4, 0.4)
    else:
        distance = down - uniform(4, rows - 4) + (across - columns / 2) * uniform(-0.04, 0.04)
    beyond = 0.5 + 0.5 * np.tanh(distance / 3)
    ink = cv2.remap(ink, across + beyond * uniform(-1.5, 1.5), down + beyond * uniform(-1.8, 1.8), cv2.INTER_LINEAR)
    ridge = np.exp(-np.minimum((distance / uniform(0.7, 1.8)) ** 2, 20))
    ground = (ridge * uniform(0, 0.45) + beyond * uniform(0, 0.15)) * float(ink.max())
    return ink * (1 - ridge * uniform(0, 0.7)) * (1 - ground) + ground


def _with_background(ink: Picture) -> Picture:
    kind = randint(0, 4)
    if kind == 0:  # The edge of a table's stripe.
        ground = np.zeros_like(ink)
        edge = randint(0, 8)
        ground[edge : WORK_HEIGHT - choice((0, randint(0, 8)))] = uniform(0.05, 0.35)
    elif kind == 1:  # A halftone fill.
        ground = (_noise(ink, choice((0, 0.7))) > uniform(0, 1.2)) * np.float32(uniform(0.1, 0.4))
    elif kind == 2:  # Print that shows through from the back.
        ground = cv2.blur(np.roll(ink[:, ::-1], randint(0, WORK_HEIGHT), 0), (4, 4)) * uniform(0.05, 0.25)
    elif kind == 3:  # Dust.
        ground = ((_noise(ink, 0.7) - uniform(2.7, 3.5)) * 2).clip(0, 0.8)
    else:  # Shadows and creases.
        ground = (_noise(ink, choice((6, 20))) * uniform(0.03, 0.1) + 0.12).clip(0, 1)
    ground = ground * float(ink.max())
    return ink + ground * (1 - ink)


def _captured(ink: Picture, cap_height: float, captured_cap_height: float) -> Picture:
    scale = min(captured_cap_height / cap_height, 1)
    fax = captured_cap_height > 13 and chance(0.09)
    # Blur is in captured pixels, and bounded so that the smallest print stays legible.
    blur = uniform(0.3, min(0.35 + 0.045 * captured_cap_height, 1.3)) / scale
    blur = min(blur, 0.075 * cap_height) * (0.7 if fax else 1)
    ink = cv2.GaussianBlur(ink, (7, 7), blur * uniform(0.85, 1.15), sigmaY=blur * uniform(0.85, 1.15))
    size = (max(round(ink.shape[1] * scale), 4), round(WORK_HEIGHT * scale * (0.6 if fax and chance(0.3) else 1)))
    ink = cv2.resize(ink, size)
    ink *= 1 / max(float(ink.max()), 0.25)
    if fax:
        ink = (ink + _noise(ink, 0) * uniform(0, 0.07) > uniform(0.25, 0.5)).astype(np.float32)
    elif chance(0.2):  # A scanner's sharpening and its curve.
        ink = ((ink + (ink - cv2.blur(ink, (3, 3))) * uniform(0, 2)) * uniform(1, 1.5) - uniform(0, 0.15)).clip(0, 1)
    if chance(0.25):  # Scanners differ in how dark they make the middle greys.
        ink = cv2.pow(ink, 2) * 0.6 + ink * 0.4 if chance(0.5) else cv2.sqrt(ink) * 0.6 + ink * 0.4
    grey = _on_paper(ink, noise=spread(0.004, 0.05))
    return _compressed(grey) if chance(0.5) else grey


def _on_paper(ink: Picture, noise: float) -> Picture:
    paper = 255 if chance(0.35) else uniform(150, 255)
    contrast = paper * (uniform(0.5, 1) if chance(0.8) else uniform(0.17, 0.5))
    grain = _noise(ink, choice((0, 0, 0.7)))
    return cv2.addWeighted(ink, -contrast, grain, noise * contrast, paper, dtype=cv2.CV_8U)


def _compressed(grey: Picture) -> Picture:
    _, data = cv2.imencode(".jpg", grey, (cv2.IMWRITE_JPEG_QUALITY, randint(30, 90)))
    return np.asarray(cv2.imdecode(data, cv2.IMREAD_GRAYSCALE))
