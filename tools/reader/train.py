"""The training loop. Its schedule follows the clock, so a run ends on time whatever the machine."""

import copy
import time
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

from alphabet import CLASS_OF
from muon import HAS_BFLOAT16, Muon
from network import Network
from picture import Picture
from shipped import start_from

MUON_RATE = 0.012
ADAM_RATE = 0.002
WEIGHT_DECAY = 0.035
WARM_UP_STEPS = 40
# The rates fall in a straight line from the start of training to this share at its end.
LAST_RATE = 0.01
# A network that starts from an exported reader starts at this share of the rates.
EXPORTED_RATE = 0.55
# The batch grows as training goes on: early steps gain from being many, late ones from being exact.
FIRST_GROUPS, LAST_GROUPS = 4, 10
# The exported weights are a running average over about this many steps.
AVERAGED_STEPS = 200
# A line whose loss for each character is above this is worn past reading, and weighs less.
ILLEGIBLE_LOSS = 1.5
CHECKPOINT_SECONDS = 120

Group = tuple[Picture, list[str]]


class Training:
    """Everything that a checkpoint holds. It resumes from the file where there is one."""

    def __init__(self, checkpoint: Path, exported: Path | None) -> None:
        self._checkpoint = checkpoint
        self._network = Network().to(memory_format=torch.channels_last)
        if exported:
            start_from(exported, self._network)
        self._first_share = EXPORTED_RATE if exported else 1
        self.average = copy.deepcopy(self._network).requires_grad_(False)
        weights = list(self._network.parameters())
        self._muon = Muon(filter(_is_hidden, weights), MUON_RATE, momentum=0.93, weight_decay=WEIGHT_DECAY)
        others = [weight for weight in weights if not _is_hidden(weight)]
        self._adam = torch.optim.AdamW(others, ADAM_RATE, (0.9, 0.99), weight_decay=0.01, fused=True)
        self._parts = {"network": self._network, "average": self.average, "muon": self._muon, "adam": self._adam}
        self.steps, self.lines, self.seconds = 0, 0, 0.0
        if checkpoint.exists():
            saved = torch.load(checkpoint)
            for name, part in self._parts.items():
                part.load_state_dict(saved[name])
            self.steps, self.lines, self.seconds = saved["progress"]

    def run(self, groups: Iterator[Group], minutes: float) -> None:
        started = time.monotonic() - self.seconds
        while self.seconds < minutes * 60:
            losses, until = [], min(self.seconds + CHECKPOINT_SECONDS, minutes * 60)
            while self.seconds < until:
                losses.append(self._step(groups, self.seconds / (minutes * 60)))
                self.seconds = time.monotonic() - started
            self._save()
            loss = sum(losses) / len(losses)
            print(f"{self.seconds / 60:.0f} min, {self.steps} steps, {self.lines} lines, loss {loss:.4f}", flush=True)

    def _step(self, groups: Iterator[Group], progress: float) -> float:
        """Returns the loss for each character."""
        self.steps += 1
        batch = list(islice(groups, round(FIRST_GROUPS + (LAST_GROUPS - FIRST_GROUPS) * progress)))
        characters = sum(len(label) + 1 for _, labels in batch for label in labels)
        total = 0.0
        for pictures, labels in batch:
            loss = self._loss(pictures, labels) / characters
            loss.backward()
            total += loss.item()
            self.lines += len(labels)
        torch.nn.utils.clip_grad_norm_(self._network.parameters(), 1)
        share = self._first_share * min(self.steps / WARM_UP_STEPS, 1 - (1 - LAST_RATE) * progress)
        for optimiser, rate in ((self._muon, MUON_RATE), (self._adam, ADAM_RATE)):
            optimiser.param_groups[0]["lr"] = rate * share
            optimiser.step()
            optimiser.zero_grad()
        for average, weight in zip(self.average.parameters(), self._network.parameters(), strict=True):
            average.lerp_(weight.data, max(1 / AVERAGED_STEPS, 10 / (self.steps + 9)))
        return total

    def _loss(self, pictures: Picture, labels: list[str]) -> Tensor:
        with torch.autocast("cpu", torch.bfloat16, enabled=HAS_BFLOAT16):
            scores = self._network(torch.from_numpy(pictures).contiguous(memory_format=torch.channels_last))
        targets = torch.tensor([CLASS_OF[character] for label in labels for character in label], dtype=torch.long)
        lengths = torch.tensor([len(label) for label in labels])
        steps = torch.full_like(lengths, scores.shape[1])
        losses = functional.ctc_loss(scores.float().log_softmax(2).transpose(0, 1), targets, steps, lengths, 0, "none")
        return (losses * (ILLEGIBLE_LOSS * (lengths + 2) / losses.detach().clamp(min=1e-3)).clamp(max=1)).sum()

    def _save(self) -> None:
        saved = {name: part.state_dict() for name, part in self._parts.items()}
        unfinished = self._checkpoint.with_suffix(".partial")
        torch.save(saved | {"progress": (self.steps, self.lines, self.seconds)}, unfinished)
        unfinished.replace(self._checkpoint)


def _is_hidden(weight: Tensor) -> bool:
    """Muon suits the convolutions between the first layer and the head."""
    return bool(weight.dim() == 4 and weight.shape[1] > 1)
