"""Muon (Keller Jordan and others, 2024) for convolutions, which PyTorch's own version does not take."""

from collections.abc import Iterable

import torch
from torch import Tensor

# The quintic Newton-Schulz iteration that pushes every singular value towards 1.
_COEFFICIENTS = (3.4445, -4.7750, 2.0315)
_ITERATIONS = 5
# Without these instructions, bfloat16 is many times slower than float32.
HAS_BFLOAT16 = torch.cpu._is_avx512_bf16_supported()


class Muon(torch.optim.Optimizer):
    """Momentum whose step is made orthogonal, so that weak directions are learnt as fast as strong ones."""

    def __init__(self, weights: Iterable[Tensor], lr: float, momentum: float, weight_decay: float) -> None:
        super().__init__(weights, {"lr": lr, "momentum": momentum, "weight_decay": weight_decay})

    def step(self) -> None:
        for group in self.param_groups:
            for weight in group["params"]:
                state = self.state[weight]
                if not state:
                    state["velocity"] = torch.zeros_like(weight.data)
                state["velocity"].lerp_(weight.grad, 1 - group["momentum"])
                ahead = weight.grad.lerp(state["velocity"], group["momentum"]).permute(0, 2, 3, 1)
                step = _orthogonal(ahead.flatten(1)).reshape(ahead.shape).permute(0, 3, 1, 2)
                weight.data.mul_(1 - group["lr"] * group["weight_decay"]).add_(step, alpha=-group["lr"])


def _orthogonal(matrix: Tensor) -> Tensor:
    if matrix.shape[0] > matrix.shape[1]:
        return _orthogonal(matrix.T).T
    a, b, c = _COEFFICIENTS
    result = (matrix / (matrix.norm() + 1e-7)).to(torch.bfloat16 if HAS_BFLOAT16 else torch.float32)
    for _ in range(_ITERATIONS):
        gram = result @ result.T
        result = torch.addmm(result, torch.addmm(gram, gram, gram, beta=b, alpha=c), result, beta=a)
    return result
