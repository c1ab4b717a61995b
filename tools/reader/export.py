"""Writes the two files that the app loads."""

import copy
import json
import warnings
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import onnxruntime
import torch
from torch import nn

from alphabet import ALPHABET
from batches import Sample
from network import Network
from optimise import optimised
from picture import HEIGHT, STRIDE
from quantise import quantise

LARGEST_BYTES = 6_000_000
# The narrowest input, and both an odd and an even number of steps.
CHECKED_WIDTHS = (4, 12, 200, 1204)


def export(network: Network, folder: Path, samples: Sequence[Sample]) -> None:
    model = nn.Sequential(copy.deepcopy(network), nn.Softmax(2)).to(memory_format=torch.contiguous_format).eval()
    folder.mkdir(parents=True, exist_ok=True)
    unchecked = folder / "reader.partial"
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        torch.onnx.export(
            model,
            (torch.zeros(1, 1, HEIGHT, 100),),
            unchecked,
            input_names=["line"],
            output_names=["probabilities"],
            dynamic_axes={"line": {3: "width"}, "probabilities": {1: "steps"}},
            opset_version=17,
            dynamo=False,
        )
    _check(model, unchecked)
    integers = folder / "reader.integers"
    quantise(unchecked, integers, samples)
    integers.write_bytes(optimised(integers.read_bytes()))
    integers.replace(folder / "reader.onnx")
    unchecked.unlink()
    description = {"height": HEIGHT, "stride": STRIDE, "alphabet": ALPHABET}
    (folder / "reader.json").write_text(json.dumps(description, ensure_ascii=False, indent=2) + "\n", encoding="utf-8")


def _check(model: nn.Module, path: Path) -> None:
    if path.stat().st_size > LARGEST_BYTES:
        raise SystemExit(f"{path} is larger than {LARGEST_BYTES} bytes.")
    session = onnxruntime.InferenceSession(path)
    for width in CHECKED_WIDTHS:
        line = torch.rand(1, 1, HEIGHT, width)
        (exported,) = session.run(None, {"line": line.numpy()})
        np.testing.assert_equal(exported.shape, (1, width // STRIDE, len(ALPHABET) + 1))
        np.testing.assert_allclose(exported, model(line).detach().numpy(), atol=1e-3)
