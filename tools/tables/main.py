"""Trains the table detector from nothing, or from its last checkpoint, and exports it."""

import argparse
import copy
import random
import subprocess
import time
import warnings
from pathlib import Path

import numpy as np
import onnxruntime
import torch
from muon import Muon
from optimise import optimised
from torch import Tensor, nn
from torch.nn import functional

from network import Network
from pages import Batch, Pages

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parents[1]
SEED = 1
LARGEST_BYTES = 1_200_000
MUON_RATE, ADAM_RATE, WEIGHT_DECAY = 0.012, 0.003, 0.03
WARM_UP_STEPS = 30
# A step takes this many groups of pages, each of one height.
GROUPS, GROUP_SIZE = 4, 4
# What the distances to a table's edges weigh beside the classes.
EDGE_WEIGHT = 0.15
CHECKPOINT_SECONDS = 60
# Without these instructions, bfloat16 is slower than float32.
_BFLOAT16 = torch.cpu._is_avx512_bf16_supported()


def loss_of(network: Network, batch: Batch) -> Tensor:
    with torch.autocast("cpu", torch.bfloat16, enabled=_BFLOAT16):
        scores, distances = network(batch.planes)
    wrong = functional.cross_entropy(scores.contiguous(), batch.classes, reduction="none")
    off = functional.smooth_l1_loss(distances, batch.distances, reduction="none", beta=0.3).sum(1)
    return (batch.weights * (wrong + EDGE_WEIGHT * off * (batch.classes > 0))).mean()


def train(network: Network, pages: Pages, minutes: float, checkpoint: Path) -> None:
    """The rates fall with the processor time that is used, so a busy machine gives the same training."""
    hidden = [weight for name, weight in network.named_parameters() if weight.dim() == 4 and "head" not in name]
    others = [weight for weight in network.parameters() if all(weight is not other for other in hidden)]
    muon = Muon(hidden, MUON_RATE, momentum=0.93, weight_decay=WEIGHT_DECAY)
    adam = torch.optim.AdamW(others, ADAM_RATE, (0.9, 0.99), weight_decay=0.01, fused=True)
    parts = {"network": network, "muon": muon, "adam": adam}
    steps, seconds = 0, 0.0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        for name, part in parts.items():
            part.load_state_dict(saved[name])
        steps, seconds = saved["progress"]
    random.seed(SEED + steps)
    started = time.process_time() - seconds
    while seconds < minutes * 60:
        losses, until = [], min(seconds + CHECKPOINT_SECONDS, minutes * 60)
        while seconds < until:
            steps += 1
            for _ in range(GROUPS):
                loss = loss_of(network, pages.batch(GROUP_SIZE))
                loss.backward()
                losses.append(loss.item())
            nn.utils.clip_grad_norm_(network.parameters(), 1)
            share = min(steps / WARM_UP_STEPS, 1 - seconds / (minutes * 60))
            for optimiser, rate in ((muon, MUON_RATE), (adam, ADAM_RATE)):
                optimiser.param_groups[0]["lr"] = rate * share
                optimiser.step()
                optimiser.zero_grad()
            seconds = time.process_time() - started
        unfinished = checkpoint.with_suffix(".partial")
        torch.save(
            {name: part.state_dict() for name, part in parts.items()} | {"progress": (steps, seconds)}, unfinished
        )
        unfinished.replace(checkpoint)
        print(f"{seconds / 60:.0f} min, {steps * GROUPS * GROUP_SIZE} pages, loss {np.mean(losses):.4f}", flush=True)


class Shipped(nn.Module):
    """The network with probabilities in place of scores."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.network = copy.deepcopy(network).to(memory_format=torch.contiguous_format)

    def forward(self, planes: Tensor) -> tuple[Tensor, Tensor]:
        scores, distances = self.network(planes)
        return scores.softmax(1), distances


def export(network: Network, shape: tuple[int, int, int], file: Path) -> None:
    model, unchecked = Shipped(network).eval(), file.with_suffix(".partial")
    file.parent.mkdir(parents=True, exist_ok=True)
    names = ["planes", "classes", "distances"]
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        torch.onnx.export(
            model,
            (torch.zeros(1, *shape),),
            unchecked,
            input_names=names[:1],
            output_names=names[1:],
            dynamic_axes={name: {2: "rows"} for name in names},
            opset_version=17,
            dynamo=False,
        )
    unchecked.write_bytes(optimised(unchecked.read_bytes()))
    if unchecked.stat().st_size > LARGEST_BYTES:
        raise SystemExit(f"{unchecked} is larger than {LARGEST_BYTES} bytes.")
    planes = torch.rand(1, shape[0], 8, shape[2]) ** 8
    exported = onnxruntime.InferenceSession(unchecked).run(None, {"planes": planes.numpy()})
    for theirs, ours in zip(exported, model(planes), strict=True):
        np.testing.assert_allclose(theirs, ours.detach().numpy(), atol=1e-2)
    unchecked.replace(file)


def main() -> None:
    parser = argparse.ArgumentParser(prog="retrain.sh", description=__doc__)
    parser.add_argument("--work", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--documents", type=int, default=10_000, help="how many documents are generated")
    parser.add_argument("--minutes", type=float, default=17, help="processor time for training, over all resumed runs")
    parser.add_argument("--out", type=Path, default=PROJECT / "public/models", help="where the model is written")
    options = parser.parse_args()

    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(SEED)
    options.work.mkdir(parents=True, exist_ok=True)
    samples = options.work.resolve() / f"samples-{options.documents}.jsonl"
    if not samples.exists():
        command = ["npx", "tsx", str(HERE / "write-samples.ts"), str(options.documents), str(samples)]
        subprocess.run(command, cwd=PROJECT, check=True)
    pages = Pages(samples)
    shape = pages.all[0].shape
    network = Network(shape[0], shape[2]).to(memory_format=torch.channels_last)
    print(f"{len(pages.all)} pages, {sum(weight.numel() for weight in network.parameters())} weights", flush=True)
    train(network, pages, options.minutes, options.work / "checkpoint.pt")
    export(network, shape, options.out / "tables.onnx")


if __name__ == "__main__":
    main()
