"""The ways in which words and lines learn of each other."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from sets import SIDES

# The highest Chebyshev polynomial, and so how many steps a convolution reaches.
ORDER = 3
HEADS = 4
PAIR_FEATURES = 10
PAIR_WIDTH = 16


def gathered(nodes: Tensor, neighbours: Tensor) -> Tensor:
    """Each node's four neighbours, with zeros for those that it lacks."""
    padded = functional.pad(nodes, (0, 0, 1, 0))
    return padded.index_select(0, neighbours.flatten().long() + 1).view(-1, SIDES, nodes.shape[1])


def adjacency(neighbours: Tensor) -> Tensor:
    """The paper's undirected graph, of words that are each other's neighbour, as weights of D^-1/2 A D^-1/2."""
    own = torch.arange(neighbours.shape[0]) + 1
    theirs = gathered(neighbours + 1, neighbours)
    mutual = torch.stack([theirs[:, side, side ^ 1] == own for side in range(SIDES)], 1).float()
    scale = mutual.sum(1, keepdim=True).clamp(min=1).rsqrt()
    return (mutual * scale).unsqueeze(2) * gathered(scale, neighbours)


class Chebyshev(nn.Module):
    """The paper's convolution. With 2 for the largest eigenvalue, the scaled Laplacian is minus the adjacency."""

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.mix = nn.Linear((ORDER + 1) * inputs, outputs)

    def forward(self, nodes: Tensor, neighbours: Tensor, weights: Tensor) -> Tensor:
        def laplacian(values: Tensor) -> Tensor:
            return -(gathered(values, neighbours) * weights).sum(1)

        terms = [nodes, laplacian(nodes)]
        while len(terms) <= ORDER:
            terms.append(2 * laplacian(terms[-1]) - terms[-2])
        return self.mix(torch.cat(terms, 1))


class Directed(nn.Module):
    """A residual convolution with weights of its own for each side, since a caption on the left is not one below."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.norm = nn.LayerNorm(width)
        self.message = nn.Linear(width, width // 2, bias=False)
        self.mix = nn.Linear(width + SIDES * width // 2, 3 * width // 2)
        self.out = nn.Linear(3 * width // 2, width)

    def forward(self, nodes: Tensor, neighbours: Tensor) -> Tensor:
        normed = self.norm(nodes)
        messages = gathered(self.message(normed), neighbours).flatten(1)
        return nodes + self.out(self.mix(torch.cat([normed, messages], 1)).relu())


class PairBias(nn.Module):
    """How much each line should heed each other one, from where they stand: a value for each head of each layer."""

    def __init__(self, layers: int) -> None:
        super().__init__()
        self.hidden = nn.Linear(PAIR_FEATURES, PAIR_WIDTH)
        self.out = nn.Linear(PAIR_WIDTH, layers * HEADS, bias=False)

    def forward(self, places: Tensor, lengths: Tensor) -> tuple[Tensor, ...]:
        left, top, right, bottom, block, opening = (
            place.unsqueeze(1) - place.unsqueeze(2) for place in places.unbind(2)
        )
        down = (top + bottom) / 2
        across, below = left / (left.abs() + 8), down / (down.abs() + 4)
        nearness = [1 / (1 + offset.abs()) for offset in (left, right, (left + right) / 2, 2 * down)]
        features = [across, below, across.abs(), below.abs(), *nearness, (block == 0).float(), (opening == 0).float()]
        bias = 4 * self.out(self.hidden(torch.stack(features, 3)).relu()).permute(0, 3, 1, 2)
        padding = (lengths == 0).float()[:, None, None, :] * -1e4
        return tuple((bias + padding).split(HEADS, 1))


class Attention(nn.Module):
    """Lets a line see the whole page: whether another party has a heading, or a later line is a total too."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.norm = nn.LayerNorm(width)
        self.asks = nn.Linear(width, 3 * width)
        self.out = nn.Linear(width, width)
        self.head_width = width // HEADS

    def forward(self, lines: Tensor, bias: Tensor) -> Tensor:
        asked = self.asks(self.norm(lines)).view(bias.shape[0], -1, 3, HEADS, self.head_width)
        query, key, value = asked.permute(2, 0, 3, 1, 4).unbind(0)
        weights = (query @ key.transpose(2, 3) * self.head_width**-0.5 + bias).softmax(3)
        return lines + self.out((weights @ value).transpose(1, 2).reshape(-1, HEADS * self.head_width))
