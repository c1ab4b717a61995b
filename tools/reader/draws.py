"""The random draws that the standard library lacks."""

import random


def chance(probability: float) -> bool:
    return random.random() < probability


def spread(low: float, high: float) -> float:
    """A random scale: halving is as likely as doubling."""
    return float(low * (high / low) ** random.random())
