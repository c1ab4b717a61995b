"""A small U-shaped network that gives each cell of the page's grid a class and its distances to its table's edges."""

import torch
from torch import Tensor, nn
from torch.nn import functional

# Background, the three kinds of table, and other tables.
CLASSES = 5
# Left, top, right and bottom.
EDGES = 4
FINE, MIDDLE, COARSE = 32, 48, 56
# Together these let a cell see about 130 rows, which is a whole sheet.
DILATIONS = (1, 2, 4, 8)


class Block(nn.Module):
    """A residual convolution. Each cell also sees the strongest features of its row, since rows make tables."""

    def __init__(self, channels: int, dilation: int = 1) -> None:
        super().__init__()
        self.near = nn.Conv2d(channels, channels, 3, padding=(dilation, 1), dilation=(dilation, 1))
        self.row = nn.Conv2d(channels, channels, 1, bias=False)
        self.mix = nn.Conv2d(channels, channels, 1)

    def forward(self, cells: Tensor, columns: int) -> Tensor:
        row = self.row(functional.max_pool2d(cells, (1, columns)))
        return cells + self.mix(functional.relu(self.near(cells) + row))


class Network(nn.Module):
    def __init__(self, planes: int, columns: int) -> None:
        super().__init__()
        self.columns = columns
        self.stem = nn.Conv2d(planes, FINE, (3, 1), padding=(1, 0))
        self.halve = nn.Conv2d(FINE, MIDDLE, 3, 2, 1)
        self.before = Block(MIDDLE)
        self.quarter = nn.Conv2d(MIDDLE, COARSE, 3, 2, 1)
        self.wide = nn.ModuleList(Block(COARSE, dilation) for dilation in DILATIONS)
        self.to_middle = nn.Conv2d(COARSE, MIDDLE, 1)
        self.after = nn.ModuleList(Block(MIDDLE, dilation) for dilation in (2, 1))
        self.to_fine = nn.Conv2d(MIDDLE, FINE, 1)
        self.last = Block(FINE)
        self.head = nn.Conv2d(FINE, CLASSES + EDGES, 1)

    def forward(self, planes: Tensor) -> tuple[Tensor, Tensor]:
        """The scores of the classes, and the distances in cells."""
        fine = functional.relu(self.stem(planes))
        middle = self.before(self.halve(fine), self.columns // 2)
        coarse = self.quarter(functional.relu(middle))
        for block in self.wide:
            coarse = block(coarse, self.columns // 4)
        middle = middle + _doubled(self.to_middle(coarse))
        for block in self.after:
            middle = block(middle, self.columns // 2)
        fine = self.last(fine + _doubled(self.to_fine(middle)), self.columns)
        scores, distances = torch.split(self.head(fine).float(), [CLASSES, EDGES], 1)
        return scores, distances


def _doubled(cells: Tensor) -> Tensor:
    return functional.interpolate(cells, scale_factor=2.0)
