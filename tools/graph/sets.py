"""Reads the graphs that main.ts writes, and joins them into batches."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

SIDES = 4
# A batch's pages are padded to a multiple of this many lines.
LINE_STEP = 4
# A rarer token is left out of the lexicon, so that training meets unknown words as the app does.
LEAST_COUNT = 12
MOST_TOKENS = 14_000


class Graphs(NamedTuple):
    """Pages as the network takes them. Words are one list; lines are padded to a table of pages by lines."""

    tokens: Tensor
    word_measures: Tensor
    word_neighbours: Tensor
    line_lengths: Tensor
    line_measures: Tensor
    line_neighbours: Tensor
    line_places: Tensor
    word_lines: Tensor


@dataclass(frozen=True)
class Shape:
    classes: list[str]
    slots: dict[str, int]
    measures: int
    places: int
    steps: int


class PageSet:
    def __init__(self, folder: Path, lexicon: list[str] | None = None) -> None:
        """Tokens are numbered by `lexicon`, or by a new one of this set's frequent tokens. Token 0 is none."""
        description = json.loads((folder / "set.json").read_text(encoding="utf-8"))
        names = description.pop("tokens")
        self.shape = Shape(**description)

        def read(name: str, kind: type, columns: int) -> Tensor:
            return torch.from_numpy(np.fromfile(folder / name, kind).reshape(-1, columns))

        tokens = read("tokens", np.int32, sum(self.shape.slots.values())).numpy()
        if lexicon is None:
            counts = np.bincount(tokens.ravel())
            lexicon = [
                names[at] for at in np.argsort(-counts, kind="stable")[:MOST_TOKENS] if counts[at] >= LEAST_COUNT
            ]
        self.lexicon = lexicon
        numbers = {name: at for at, name in enumerate(lexicon)}
        renumbered = torch.from_numpy(np.array([numbers.get(name, 0) for name in names], np.int32)[tokens])
        word_counts, self.line_counts = read("sizes", np.int32, 2).T.tolist()
        self.words = [
            array.split(word_counts)
            for array in (
                renumbered,
                read("word_measures", np.int8, self.shape.measures),
                read("word_neighbours", np.int32, SIDES),
                read("labels", np.uint8, 2),
            )
        ]
        self.lines = [
            array.split(self.line_counts)
            for array in (
                read("line_lengths", np.int32, 1),
                read("line_measures", np.int8, self.shape.measures),
                read("line_neighbours", np.int32, SIDES),
                read("line_places", np.float32, self.shape.places),
            )
        ]

    def groups(self, lines: int, order: np.random.Generator) -> list[list[int]]:
        """All pages in groups of about that many lines. Pages of a like length go together, so little is padding."""
        groups: list[list[int]] = [[]]
        for page in np.argsort(self.line_counts * order.uniform(0.93, 1.07, len(self.line_counts))).tolist():
            if groups[-1] and len(groups[-1]) * self.line_counts[page] > lines:
                groups.append([])
            groups[-1].append(page)
        return [groups[at] for at in order.permutation(len(groups))]

    def batch(self, pages: list[int]) -> tuple[Graphs, Tensor]:
        """The graphs, and for each word its class and the class that it is a caption of."""
        tokens, measures, neighbours, labels = ([array[page] for page in pages] for array in self.words)
        lengths, line_measures, line_neighbours, places = (
            _table([array[page] for page in pages]) for array in self.lines
        )
        word_starts = np.cumsum([0] + [len(page) for page in tokens]).tolist()
        line_starts = torch.arange(len(pages)).view(-1, 1, 1) * lengths.shape[1]
        graphs = Graphs(
            tokens=torch.cat(tokens),
            word_measures=torch.cat(measures) / self.shape.steps,
            word_neighbours=torch.cat([_shifted(near, at) for near, at in zip(neighbours, word_starts, strict=False)]),
            line_lengths=lengths.squeeze(2),
            line_measures=line_measures / self.shape.steps,
            line_neighbours=_shifted(line_neighbours, line_starts).flatten(0, 1).int(),
            line_places=places,
            word_lines=torch.repeat_interleave(lengths.flatten()),
        )
        return graphs, torch.cat(labels).long()


def _table(pages: list[Tensor]) -> Tensor:
    """Every page ends in at least one empty line."""
    table = torch.nn.utils.rnn.pad_sequence(pages, batch_first=True)
    return torch.nn.functional.pad(table, (0, 0, 0, LINE_STEP - table.shape[1] % LINE_STEP))


def _shifted(neighbours: Tensor, start: Tensor | int) -> Tensor:
    return torch.where(neighbours < 0, neighbours, neighbours + start)
