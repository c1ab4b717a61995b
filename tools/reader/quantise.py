"""Turns the exported reader into 8-bit integers, which WebAssembly multiplies faster than floats."""

from collections.abc import Sequence
from pathlib import Path

import onnx
import onnxruntime
from onnxruntime import quantization

from alphabet import decode
from batches import Sample

# The integer reader may get this share of the lines fewer right than the float one.
MOST_LOST = 0.005


class _Lines:
    """The lines that set each layer's range."""

    def __init__(self, samples: Sequence[Sample]) -> None:
        self.inputs = ({"line": picture[None, None]} for picture, _ in samples)

    def get_next(self) -> object:
        return next(self.inputs, None)


def share_right(model: Path, samples: Sequence[Sample]) -> float:
    session = onnxruntime.InferenceSession(model)
    best = (session.run(None, {"line": picture[None, None]})[0][0].argmax(1).tolist() for picture, _ in samples)
    return sum(decode(classes) == label for classes, (_, label) in zip(best, samples, strict=True)) / len(samples)


def quantise(floats: Path, integers: Path, samples: Sequence[Sample]) -> None:
    """A third of the samples set the ranges, and the rest check the result."""
    ranging, checking = samples[: len(samples) // 3], samples[len(samples) // 3 :]
    nodes = onnx.load(floats).graph.node
    # The first layer stays in floats, as it would cause most of the error. So does the head, which gives confidences.
    first = next(at for at, node in enumerate(nodes) if node.op_type == "Relu")
    head = next(at for at, node in enumerate(nodes) if node.op_type == "MatMul")
    quantization.quantize_static(
        floats,
        integers,
        _Lines(ranging),
        quant_format=quantization.QuantFormat.QOperator,
        op_types_to_quantize=["Conv", "Relu", "Add"],
        nodes_to_exclude=[node.name for node in (*nodes[: first + 1], *nodes[head:])],
        per_channel=True,
        # Signed activations have no fast kernel in WebAssembly.
        activation_type=quantization.QuantType.QUInt8,
        weight_type=quantization.QuantType.QUInt8,
    )
    before, after = share_right(floats, checking), share_right(integers, checking)
    print(f"Lines right: {before:.1%} in floats, {after:.1%} in integers")
    if before - after > MOST_LOST:
        raise SystemExit(f"{integers} reads worse than {floats}.")
