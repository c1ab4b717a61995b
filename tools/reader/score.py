"""Scores an exported reader on labelled line crops, ignoring case and spaces."""

import argparse
import functools
import json
from pathlib import Path

import cv2
import onnxruntime

from alphabet import decode
from picture import HEIGHT, STRIDE, Picture, stretched


def open_reader(model: Path) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    return onnxruntime.InferenceSession(model, options)


def read(reader: onnxruntime.InferenceSession, grey: Picture) -> str:
    rows, columns = grey.shape
    width = max(round(columns * HEIGHT / rows / STRIDE), 1) * STRIDE
    scaled = cv2.resize(grey, (width, HEIGHT), interpolation=cv2.INTER_AREA if rows > HEIGHT else cv2.INTER_LINEAR)
    (probabilities,) = reader.run(None, {"line": stretched(scaled)[None, None]})
    return decode(probabilities[0].argmax(1).tolist())


def edit_distance(first: str, second: str) -> int:
    costs = list(range(len(second) + 1))
    for row, a in enumerate(first, 1):
        before, costs = costs, [row]
        for column, b in enumerate(second):
            costs.append(min(before[column] + (a != b), before[column + 1] + 1, costs[column] + 1))
    return costs[-1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", type=Path)
    parser.add_argument("lines", type=Path, help="a JSON list of {file, box: [left, top, width, height], text}")
    parser.add_argument("--misses", action="store_true", help="list the misread lines of the tuning half")
    options = parser.parse_args()

    reader = open_reader(options.model)
    lines = json.loads(options.lines.read_text(encoding="utf-8"))
    files = sorted({line["file"] for line in lines})
    page = functools.lru_cache(1)(lambda file: cv2.imread(str(options.lines.parent / file), cv2.IMREAD_GRAYSCALE))
    for half, chosen in (("tuning", files[::2]), ("held-out", files[1::2])):
        errors, characters = [], 0
        for line in (line for line in lines if line["file"] in chosen):
            left, top, width, height = line["box"]
            text = read(reader, page(line["file"])[max(top, 0) : top + height, max(left, 0) : left + width])
            found, wanted = ("".join(each.upper().split()) for each in (text, line["text"]))
            errors.append(edit_distance(found, wanted))
            characters += len(wanted)
            if errors[-1] and options.misses and half == "tuning":
                print(f"{line['file']} {line['box']}\t{line['text']}\t{text}")
        exact = errors.count(0) / len(errors)
        print(f"{half} half: {len(errors)} lines, {exact:.1%} exact, {sum(errors) / characters:.2%} character errors")


if __name__ == "__main__":
    main()
