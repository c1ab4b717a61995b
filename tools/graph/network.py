"""The graph network, and the paper's plain design to compare it with."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from layers import Attention, Chebyshev, Directed, PairBias, adjacency
from sets import Graphs, Shape

EMBEDDING = 64
WIDTH = 128
LINE_LAYERS = 4
CHEBYSHEV_WIDTH = 32
PLAIN_WIDTHS = (16, 32, 64, 128)
# Where a word's measures hold the distances to its four neighbours, which are all the geometry that the paper has.
DISTANCES = slice(9, None, 7)


class Tokens(nn.Module):
    """A word's subwords, and its other tokens, each as the sum of their embeddings."""

    def __init__(self, count: int, shape: Shape) -> None:
        super().__init__()
        self.table = nn.Parameter(torch.randn(count, EMBEDDING) * 0.1)
        self.subwords = shape.slots["subwords"]

    def forward(self, tokens: Tensor) -> Tensor:
        return torch.cat([self._sum(tokens[:, : self.subwords]), self._sum(tokens[:, self.subwords :])], 1)

    def _sum(self, tokens: Tensor) -> Tensor:
        present = tokens > 0
        if not self.training:
            return (functional.embedding(tokens, self.table) * present.unsqueeze(2)).sum(1)
        # The same sum, which is faster to train but which ONNX can only write as a loop.
        counts = present.sum(1)
        return functional.embedding_bag(tokens[present].long(), self.table, counts.cumsum(0) - counts, mode="sum")


class Network(nn.Module):
    """Words, then lines, then words again. Gives each word scores for its class and for what it is a caption of."""

    def __init__(self, tokens: int, shape: Shape) -> None:
        super().__init__()
        self.tokens = Tokens(tokens, shape)
        self.word_input = nn.Linear(2 * EMBEDDING + shape.measures, WIDTH)
        self.first = Directed(WIDTH)
        self.line_input = nn.Linear(3 * WIDTH + shape.measures, WIDTH)
        self.pairs = PairBias(LINE_LAYERS)
        self.convolutions = nn.ModuleList(Directed(WIDTH) for _ in range(LINE_LAYERS))
        self.attentions = nn.ModuleList(Attention(WIDTH) for _ in range(LINE_LAYERS))
        self.back = nn.Sequential(nn.LayerNorm(WIDTH), nn.Linear(WIDTH, WIDTH))
        self.narrow = nn.Sequential(nn.LayerNorm(WIDTH), nn.Linear(WIDTH, CHEBYSHEV_WIDTH), nn.ReLU())
        self.chebyshev = Chebyshev(CHEBYSHEV_WIDTH, WIDTH)
        self.last = Directed(WIDTH)
        self.head = nn.Sequential(nn.LayerNorm(WIDTH), nn.Linear(WIDTH, 2 * len(shape.classes)))

    def forward(self, graphs: Graphs) -> Tensor:
        near = graphs.word_neighbours
        words = self.first(
            self.word_input(torch.cat([self.tokens(graphs.tokens), graphs.word_measures], 1)).float(), near
        )
        lines = self.line_input(torch.cat([*_pooled(words, graphs), graphs.line_measures.flatten(0, 1)], 1)).float()
        biases = self.pairs(graphs.line_places, graphs.line_lengths)
        for convolution, attention, bias in zip(self.convolutions, self.attentions, biases, strict=True):
            lines = attention(convolution(lines, graphs.line_neighbours), bias)
        words = words + self.back(lines).float().index_select(0, graphs.word_lines.long())
        words = words + self.chebyshev(self.narrow(words).float(), near, adjacency(near))
        return self.head(self.last(words, near))


def _pooled(words: Tensor, graphs: Graphs) -> list[Tensor]:
    """Each line's mean word, its first and its last."""
    lengths = graphs.line_lengths.flatten().long()
    ends = lengths.cumsum(0)
    empty = words.new_zeros(lengths.shape[0], WIDTH)
    sums = empty.scatter_add(0, graphs.word_lines.long().unsqueeze(1).expand(-1, WIDTH), words)
    filled = lengths.clamp(min=1)
    return [sums / filled.unsqueeze(1), words.index_select(0, ends - filled), words.index_select(0, ends - 1)]


class PlainNetwork(nn.Module):
    """The paper's four Chebyshev convolutions on the undirected graph, with our tokens and its four distances."""

    def __init__(self, tokens: int, shape: Shape) -> None:
        super().__init__()
        self.tokens = Tokens(tokens, shape)
        widths = (2 * EMBEDDING + len(range(shape.measures)[DISTANCES]), *PLAIN_WIDTHS)
        self.convolutions = nn.ModuleList(Chebyshev(*pair) for pair in zip(widths, PLAIN_WIDTHS, strict=False))
        self.head = nn.Linear(PLAIN_WIDTHS[-1], 2 * len(shape.classes))

    def forward(self, graphs: Graphs) -> Tensor:
        words = torch.cat([self.tokens(graphs.tokens), graphs.word_measures[:, DISTANCES]], 1)
        weights = adjacency(graphs.word_neighbours)
        for convolution in self.convolutions:
            words = convolution(words, graphs.word_neighbours, weights).relu().float()
        return self.head(words)
