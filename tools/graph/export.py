"""Writes the two files that the app loads."""

import io
import json
import warnings
from pathlib import Path

import numpy as np
import onnx
import onnxruntime
import torch
from onnx import helper, numpy_helper
from optimise import optimised
from torch import Tensor, nn

from sets import Graphs, PageSet

LARGEST_BYTES = 2_800_000
# A matrix with fewer weights than this is not worth storing as bytes.
LEAST_PACKED = 2000
CHECKED_PAGES = 20
# The share of words whose class may change when the weights are rounded.
MOST_CHANGED = 0.005


class Probabilities(nn.Module):
    def __init__(self, network: nn.Module) -> None:
        super().__init__()
        self.network = network

    def forward(self, *arrays: Tensor) -> Tensor:
        return self.network(Graphs(*arrays)).chunk(2, 1)[0].softmax(1)


def export(network: nn.Module, pages: PageSet, folder: Path) -> None:
    model = Probabilities(network).eval()
    axes = {name: {0: "words"} for name in ("tokens", "word_measures", "word_neighbours", "word_lines")}
    axes |= {name: {1: "lines"} for name in ("line_lengths", "line_measures", "line_places")}
    written = io.BytesIO()
    with warnings.catch_warnings(action="ignore"):
        torch.onnx.export(
            model,
            tuple(pages.batch([0])[0]),
            written,
            input_names=list(Graphs._fields),
            output_names=["probabilities"],
            dynamic_axes=axes | {"line_neighbours": {0: "lines"}, "probabilities": {0: "words"}},
            opset_version=17,
            dynamo=False,
        )
    packed = _packed(onnx.load_from_string(optimised(written.getvalue())))
    _check(model, packed, pages)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "graph.onnx").write_bytes(packed)
    description = {"classes": " ".join(pages.shape.classes), "tokens": "\t".join(pages.lexicon)}
    (folder / "graph.json").write_text(json.dumps(description, ensure_ascii=False, indent=2) + "\n", encoding="utf-8")


def _packed(model: onnx.ModelProto) -> bytes:
    """Stores each matrix as bytes with a scale for each row. Unpacking them is a twentieth of a page's time."""
    for tensor in list(model.graph.initializer):
        weights, name = numpy_helper.to_array(tensor), tensor.name
        if weights.ndim != 2 or weights.size < LEAST_PACKED:
            continue
        scale = np.abs(weights).max(1, keepdims=True) / 127
        tensor.CopyFrom(numpy_helper.from_array(np.round(weights / scale).astype(np.int8), f"{name}.bytes"))
        model.graph.initializer.append(numpy_helper.from_array(scale[:, 0], f"{name}.scale"))
        model.graph.node.insert(0, helper.make_node("DequantizeLinear", [tensor.name, f"{name}.scale"], [name], axis=0))
    return bytes(model.SerializeToString())


def _check(model: nn.Module, packed: bytes, pages: PageSet) -> None:
    if len(packed) > LARGEST_BYTES:
        raise SystemExit(f"The model is larger than {LARGEST_BYTES} bytes.")
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(packed, options)
    changed = []
    for page in range(CHECKED_PAGES):
        graphs, _ = pages.batch([page])
        (exported,) = session.run(None, {name: array.numpy() for name, array in graphs._asdict().items()})
        changed.extend(exported.argmax(1) != model(*graphs).argmax(1).numpy())
    if np.mean(changed) > MOST_CHANGED:
        raise SystemExit("The exported model does not agree with the trained one.")
