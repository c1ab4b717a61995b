"""Reads the pages that write-samples.ts wrote, and makes batches of them with their targets."""

import base64
import json
import random
import zlib
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from network import EDGES

# In cells: a table's class is asked for this far inside its edges, so that two tables of a kind never touch.
INSET_ACROSS, INSET_DOWN = 0.2, 0.4
# In cells: distances to edges are learnt up to this.
REACH = 2.5
# A table of this many cells weighs twice as much as the background for each cell, and a smaller one more.
EVEN_AREA = 250
HEAVIEST = 8


@dataclass
class Page:
    shape: tuple[int, int, int]
    packed: bytes
    tables: list[dict[str, float]]


@dataclass
class Batch:
    planes: Tensor
    classes: Tensor
    weights: Tensor
    distances: Tensor


class Pages:
    def __init__(self, file: Path) -> None:
        self._by_height: dict[int, list[Page]] = defaultdict(list)
        self.all: list[Page] = []
        with file.open(encoding="utf-8") as lines:
            for saved in map(json.loads, lines):
                page = Page(tuple(saved["shape"]), base64.b64decode(saved["planes"]), saved["tables"])
                self.all.append(page)
                self._by_height[page.shape[1]].append(page)

    def batch(self, size: int) -> Batch:
        """Pages of one height, which need no padding."""
        alike = self._by_height[random.choice(self.all).shape[1]]
        parts = zip(*map(_example, random.choices(alike, k=size)), strict=True)
        shades, classes, weights, distances = (torch.from_numpy(np.stack(part)) for part in parts)
        return Batch(shades.contiguous(memory_format=torch.channels_last) / 255, classes, weights, distances)


def _example(page: Page) -> tuple[np.ndarray, ...]:
    _, rows, columns = page.shape
    shades = np.frombuffer(zlib.decompress(page.packed), np.uint8).reshape(page.shape)
    classes = np.zeros((rows, columns), np.int64)
    weights = np.ones((rows, columns), np.float32)
    distances = np.zeros((EDGES, rows, columns), np.float32)
    xs, ys = np.arange(columns) + 0.5, np.arange(rows)[:, None] + 0.5
    for table in page.tables:
        left, top, right, bottom = (table[edge] for edge in ("left", "top", "right", "bottom"))
        down, across = _cells(top, bottom, INSET_DOWN), _cells(left, right, INSET_ACROSS)
        classes[down, across] = table["kind"] + 1
        for edge, distance in enumerate((xs[across] - left, ys[down] - top, right - xs[across], bottom - ys[down])):
            distances[edge, down, across] = np.minimum(distance, REACH)
        around = weights[_cells(top, bottom, -2), _cells(left, right, -1)]
        np.maximum(around, min(HEAVIEST, 1 + EVEN_AREA / max(1, (right - left) * (bottom - top))), out=around)
    return shades, classes, weights, distances


def _cells(start: float, end: float, inset: float) -> slice:
    """The cells whose centres lie inside by `inset`; at least one."""
    inset = min(inset, (end - start - 1) / 2)
    return slice(max(0, round(start + inset)), max(0, round(end - inset)))
