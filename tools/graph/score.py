"""Micro F1 over the words of entities, as in the paper: the background is no class."""

import numpy as np
import torch
from torch import Tensor, nn

from sets import PageSet

BATCH_LINES = 1000


def _f1(given: Tensor, true: Tensor, classes: Tensor) -> float:
    found, wanted = classes[given], classes[true]
    return float(2 * (wanted & (given == true)).sum() / (found.sum() + wanted.sum()))


def report(network: nn.Module, pages: PageSet) -> str:
    given, true = [], []
    for group in pages.groups(BATCH_LINES, np.random.default_rng(0)):
        graphs, labels = pages.batch(group)
        with torch.no_grad():
            given.append(network(graphs).chunk(2, 1)[0].argmax(1))
        true.append(labels[:, 0])
    names = pages.shape.classes
    kinds = {
        "all": [name != "other" for name in names],
        "outside rows": [name != "other" and not name.startswith("line.") for name in names],
        "names and addresses": [name.endswith((".name", ".address")) for name in names],
    }
    scores = (f"{kind} {_f1(torch.cat(given), torch.cat(true), torch.tensor(of)):.3f}" for kind, of in kinds.items())
    return f"{len(pages.line_counts)} pages: {', '.join(scores)}"
