"""Optimises a model's graph for the app, which loads its three models as they are."""

import tempfile
from pathlib import Path

import onnxruntime

ERRORS_ONLY = 3


def optimised(model: bytes) -> bytes:
    """Folds constants, fuses layers and puts the channels of integer convolutions last."""
    options = onnxruntime.SessionOptions()
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_ENABLE_ALL
    options.log_severity_level = ERRORS_ONLY
    with tempfile.TemporaryDirectory() as folder:
        written = Path(folder) / "model.onnx"
        options.optimized_model_filepath = str(written)
        # That one lays channels out for this processor's vectors, in operators that WebAssembly lacks.
        onnxruntime.InferenceSession(model, options, disabled_optimizers=["NchwcTransformer"])
        return written.read_bytes()
