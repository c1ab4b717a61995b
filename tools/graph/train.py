"""Trains for a span of processor time, and resumes from its checkpoint."""

import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from sets import Graphs, PageSet, Shape

BATCH_LINES = 900
WORD_STEP = 96
# The label that PyTorch's loss leaves out.
IGNORED = -100
MATRIX_RATE, OTHER_RATE = 0.012, 0.006
WEIGHT_DECAY = 0.03
# Shares of the time in which the rates rise, and in which they fall to nothing.
WARMING, COOLING = 0.02, 0.7
CAPTION_WEIGHT = 0.3
# Rows have most of the words, and the least to teach.
ROW_WEIGHT = 0.5
SMOOTHING = 0.02
# The highest shares of a page's words whose letters are hidden, and of its lines whose known phrases are.
HIDDEN_WORDS, HIDDEN_PHRASES = 0.4, 0.2
MISPLACED_WORDS = 0.08
JITTER = 0.08
CHECKPOINT_SECONDS = 60


def veiled(graphs: Graphs, shape: Shape) -> Graphs:
    """Makes some words unknown and some captions unlisted, as they are on an invoice that nobody foresaw."""
    pages, lines = graphs.line_lengths.shape
    of_words = graphs.word_lines.long()
    strangeness = torch.rand(pages, 1).expand(pages, lines).flatten()
    unlisted = (torch.rand(pages * lines) < HIDDEN_PHRASES * strangeness)[of_words]
    chance = torch.rand(len(of_words))
    unknown = (chance < HIDDEN_WORDS * strangeness[of_words]) | (unlisted & (chance > 0.7))
    subwords, phrases, facts = graphs.tokens.split(list(shape.slots.values()), 1)
    # An unknown word still has trigrams, which are those of other words.
    strange = subwords[torch.randperm(len(subwords))] * (torch.arange(subwords.shape[1]) > 2)
    subwords = torch.where(unknown.unsqueeze(1), strange * (subwords[:, 3:4] > 0), subwords)
    # A name may hold any word, even a caption.
    misplaced = (torch.rand(len(of_words)) < MISPLACED_WORDS * strangeness[of_words]).unsqueeze(1)
    others = torch.randperm(len(of_words))
    subwords = torch.where(misplaced & (subwords[:, :1] > 0), subwords[others], subwords)
    phrases = torch.where(misplaced, phrases[others], phrases)
    facts = facts * (torch.rand(facts.shape) > 0.05)
    return graphs._replace(
        tokens=torch.cat([subwords, phrases * ~unlisted.unsqueeze(1), facts], 1),
        word_measures=graphs.word_measures + JITTER * torch.randn_like(graphs.word_measures),
        line_measures=graphs.line_measures + JITTER * torch.randn_like(graphs.line_measures),
    )


def evened(graphs: Graphs, labels: Tensor) -> tuple[Graphs, Tensor]:
    """Pads a batch with words that nothing sees to one of a few sizes, since each new size is compiled anew."""
    more = -len(labels) % WORD_STEP

    def padded(array: Tensor, value: int) -> Tensor:
        return torch.cat([array, array.new_full((more, *array.shape[1:]), value)])

    graphs = graphs._replace(
        tokens=padded(graphs.tokens, 0),
        word_measures=padded(graphs.word_measures, 0),
        word_neighbours=padded(graphs.word_neighbours, -1),
        word_lines=padded(graphs.word_lines, graphs.line_lengths.numel() - 1),
    )
    return graphs, padded(labels, IGNORED)


def loss_of(scores: Tensor, labels: Tensor, weights: Tensor) -> Tensor:
    classes, captions = scores.float().chunk(2, 1)
    own = functional.cross_entropy(classes, labels[:, 0], weights, label_smoothing=SMOOTHING)
    return own + CAPTION_WEIGHT * functional.cross_entropy(captions, labels[:, 1])


def train(network: nn.Module, pages: PageSet, minutes: float, checkpoint: Path) -> None:
    is_matrix = {
        weight: weight.ndim == 2 and not name.startswith(("tokens", "pairs", "head"))
        for name, weight in network.named_parameters()
    }
    matrices, others = ([weight for weight, kind in is_matrix.items() if kind == wanted] for wanted in (True, False))
    optimisers = {
        MATRIX_RATE: torch.optim.Muon(matrices, weight_decay=WEIGHT_DECAY, momentum=0.9, ns_steps=4),
        OTHER_RATE: torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=WEIGHT_DECAY, fused=True),
    }
    parts = [network, *optimisers.values()]
    seconds, seen = 0.0, 0
    if checkpoint.exists():
        seconds, seen, states = torch.load(checkpoint)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    weights = torch.tensor([ROW_WEIGHT if name.startswith("line.") else 1.0 for name in pages.shape.classes])
    order = np.random.default_rng(seen)
    groups: list[list[int]] = []
    losses: list[float] = []
    start, saved = time.process_time() - seconds, seconds
    network.train()
    while seconds < 60 * minutes:
        groups = groups or pages.groups(BATCH_LINES, order)
        group = groups.pop()
        graphs, labels = evened(*pages.batch(group))
        with torch.autocast("cpu", torch.bfloat16, enabled=torch.cpu._is_avx512_bf16_supported()):
            scores = network(veiled(graphs, pages.shape))
        loss = loss_of(scores, labels, weights)
        loss.backward()
        nn.utils.clip_grad_norm_(network.parameters(), 1)
        done = seconds / (60 * minutes)
        for rate, optimiser in optimisers.items():
            optimiser.param_groups[0]["lr"] = rate * min(1, done / WARMING, (1 - done) / COOLING)
            optimiser.step()
            optimiser.zero_grad()
        losses.append(loss.item())
        seconds, seen = time.process_time() - start, seen + len(group)
        if seconds >= min(saved + CHECKPOINT_SECONDS, 60 * minutes):
            partial = checkpoint.with_suffix(".partial")
            torch.save((seconds, seen, [part.state_dict() for part in parts]), partial)
            partial.replace(checkpoint)
            print(f"{seconds / 60:.1f} min, {seen} pages, loss {np.mean(losses):.3f}", flush=True)
            saved, losses = seconds, []
    network.eval()
