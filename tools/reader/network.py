"""The line reader's network."""

import unicodedata

import torch
from torch import Tensor, nn
from torch.nn import functional

from alphabet import ALPHABET

STEP_CHANNELS = 160
CONTEXT_CHANNELS = 224
CONTEXT_DILATIONS = (1, 2, 4, 1)

Pair = tuple[int, int]


def _layer(
    inputs: int, outputs: int, kernel: Pair, stride: Pair = (1, 1), dilation: int = 1, gain: float = 1
) -> nn.Module:
    """One-dimensional layers are written as two-dimensional ones of height 1, which run faster in WebAssembly."""
    padding = (0, 0) if kernel[1] == 1 else ((kernel[0] - 1) // 2, (kernel[1] - 1) // 2 * dilation)
    convolution = nn.Conv2d(inputs, outputs, kernel, stride, padding, (1, dilation))
    nn.init.orthogonal_(convolution.weight, gain * 2**0.5)
    nn.init.zeros_(convolution.bias)
    return nn.Sequential(convolution, nn.ReLU(inplace=True))


def _parts_of_classes() -> Tensor:
    """Which base letter and which accent each class is made of."""
    parts = [[], *(unicodedata.normalize("NFD", character) for character in ALPHABET)]
    names = sorted({part for of_class in parts for part in of_class})
    return torch.tensor([[float(name in of_class) for name in names] for of_class in parts])


class Network(nn.Module):
    """[lines, 1, 32, width] to scores of [lines, width / 4, classes]."""

    def __init__(self) -> None:
        super().__init__()
        self.strokes = nn.Sequential(_layer(1, 32, (4, 4), (2, 2), gain=2), _layer(32, 64, (3, 3), (2, 2)))
        self.shapes = _layer(64, 64, (3, 3), gain=0.5)
        self.bands = _layer(64, 64, (3, 3), (2, 1))
        self.letters = _layer(64, 64, (3, 3), gain=0.5)
        self.columns = _layer(64, STEP_CHANNELS, (4, 1))
        # Context is gathered at every second step, where the same work buys twice the weights and twice the reach.
        self.down = _layer(STEP_CHANNELS, CONTEXT_CHANNELS, (1, 3), (1, 2))
        self.context = nn.ModuleList(
            _layer(CONTEXT_CHANNELS, CONTEXT_CHANNELS, (1, 3), dilation=dilation, gain=0.4)
            for dilation in CONTEXT_DILATIONS
        )
        self.up = nn.Conv2d(CONTEXT_CHANNELS, 2 * STEP_CHANNELS, 1)
        self.merge = _layer(STEP_CHANNELS, STEP_CHANNELS, (1, 3), gain=0.5)
        self.head = nn.Linear(STEP_CHANNELS, len(ALPHABET) + 1)
        # A rare letter such as ŕ borrows what is learnt of r and of the acute accent.
        self.register_buffer("parts", _parts_of_classes(), persistent=False)
        self.head_of_parts = nn.Parameter(torch.zeros(self.parts.shape[1], STEP_CHANNELS))
        with torch.no_grad():
            self.head.bias[0] = 5

    def forward(self, line: Tensor) -> Tensor:
        shapes = self.strokes(line)
        bands = self.bands(shapes + self.shapes(shapes))
        steps = self.columns(bands + self.letters(bands))
        context = self.down(steps)
        for layer in self.context:
            context = context + layer(context)
        doubled = self.up(context).permute(0, 2, 3, 1).reshape(line.shape[0], 1, -1, STEP_CHANNELS)
        steps = steps + doubled[:, :, : steps.shape[3]].permute(0, 3, 1, 2)
        steps = steps + self.merge(steps)
        weight = self.head.weight + self.parts @ self.head_of_parts
        return functional.linear(steps.permute(0, 2, 3, 1).flatten(1, 2), weight, self.head.bias)
