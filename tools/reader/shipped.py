"""Starts a network from an exported reader, so that new letters or kinds of print need no training from nothing."""

import json
from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import numpy_helper

from alphabet import CLASS_OF
from network import Network
from picture import Picture

# The score that a letter starts with when the exported reader lacks it.
NEW_LETTER_BIAS = -3.0


def _in_floats(model: onnx.ModelProto) -> dict[str, Picture]:
    """The weights under the names that the network gives them, with the quantisation undone."""
    stored = {each.name: numpy_helper.to_array(each).astype(np.float32) for each in model.graph.initializer}
    floats = dict(stored)
    for node in model.graph.node:
        if node.op_type == "QLinearConv":
            _, input_scale, _, weight, scale, zero, _, _, bias = node.input
            by_channel = (stored[weight].T - stored[zero]) * stored[scale]
            floats[weight.removesuffix("_quantized")] = by_channel.T
            floats[bias.removesuffix("_quantized")] = stored[bias] * stored[scale] * stored[input_scale]
        elif node.op_type == "MatMul":
            floats["0.head.weight"] = stored[node.input[1]].T
    return {name.removeprefix("0."): values for name, values in floats.items()}


def start_from(folder: Path, network: Network) -> None:
    """A layer that the exported reader lacks starts almost silent."""
    floats = _in_floats(onnx.load(folder / "reader.onnx"))
    alphabet = json.loads((folder / "reader.json").read_text(encoding="utf-8"))["alphabet"]
    kept = {0: 0} | {CLASS_OF[letter]: at for at, letter in enumerate(alphabet, 1) if letter in CLASS_OF}
    with torch.no_grad():
        network.head.bias.fill_(NEW_LETTER_BIAS)
        for name, weight in network.named_parameters():
            if name.startswith("head."):
                weight[list(kept)] = torch.tensor(floats[name][list(kept.values())])
            elif name in floats:
                weight.copy_(torch.tensor(floats[name]))
            else:
                weight.mul_(0.05)
