"""Trains the graph network from nothing, or from its last checkpoint, scores it and exports it."""

import argparse
import subprocess
from pathlib import Path

import torch

from export import export
from network import Network, PlainNetwork
from score import report
from sets import PageSet
from train import train

PROJECT = Path(__file__).resolve().parents[2]
DESIGNS: dict[str, type[Network | PlainNetwork]] = {"full": Network, "plain": PlainNetwork}
TEST_SETS = ("usual", "irregular", "worn")
SEED = 1


def main() -> None:
    parser = argparse.ArgumentParser(prog="retrain.sh", description=__doc__)
    parser.add_argument("--work", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--documents", type=int, default=12_000, help="how many to generate for training")
    parser.add_argument("--minutes", type=float, default=15, help="training time, over all resumed runs")
    parser.add_argument("--design", choices=DESIGNS, default="full", help="plain is the paper's, and is only scored")
    parser.add_argument("--out", type=Path, default=PROJECT / "public/models", help="where the model is written")
    options = parser.parse_args()

    work = options.work.resolve()
    if not (work / "train/set.json").exists():
        command = ["npx", "tsx", "tools/graph/main.ts", "--work", str(work), "--documents", str(options.documents)]
        subprocess.run(command, cwd=PROJECT, check=True)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(SEED)
    pages = PageSet(work / "train")
    network = DESIGNS[options.design](len(pages.lexicon), pages.shape)
    print(f"{len(pages.line_counts)} pages, {sum(weight.numel() for weight in network.parameters())} weights")
    train(network, pages, options.minutes, work / f"{options.design}-{options.minutes:g}.pt")
    for name in TEST_SETS:
        print(f"{name}, {report(network, PageSet(work / name, pages.lexicon))}")
    if options.design == "full":
        export(network, pages, options.out)


if __name__ == "__main__":
    main()
