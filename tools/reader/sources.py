"""Fonts and word lists, unpacked from Debian packages into the work folder so that the system stays untouched."""

import re
import shutil
import subprocess
import tempfile
import tomllib
from pathlib import Path

_SOURCES = tomllib.loads(Path(__file__).with_name("sources.toml").read_text(encoding="utf-8"))
_FONT_FILE = re.compile(r"\.(ttf|otf|ttc|pcf\.gz)$")
# A face's share of its family, by the first pattern that its name matches. Other faces have 1.
_STYLE_SHARES = [("thin|hair|extra-?light|ultra", 0.04), ("ital|obli", 0.1), ("black|heavy|extra", 0.2), ("bold", 0.6)]


def unpack_packages(folder: Path) -> None:
    """Downloads what the folder lacks, or stops with the names of the packages to provide."""
    names = {entry[0] for group in _SOURCES["fonts"].values() for entry in group} | set(_SOURCES["words"])
    missing = sorted(name for name in names if not (folder / name).is_dir())
    if not missing:
        return
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as downloads:
        command = ["apt-get", "download", *missing]
        if not shutil.which("apt-get") or subprocess.run(command, cwd=downloads, check=False).returncode:
            raise SystemExit(
                f"Missing Debian 12 packages: {' '.join(missing)}\n"
                f"Run 'apt-get update' and try again, or unpack each one into {folder}/NAME."
            )
        for archive in sorted(Path(downloads).glob("*.deb")):
            unpacked = archive.with_suffix("")
            subprocess.run(["dpkg-deb", "-x", archive, unpacked], check=True)
            unpacked.rename(folder / archive.name.split("_")[0])


def font_files(folder: Path, group: str) -> dict[Path, float]:
    """The fonts of a group, each with how often it is to be used."""
    weights: dict[Path, float] = {}
    for package, pattern, weight in _SOURCES["fonts"][group]:
        files = [path for path in sorted((folder / package).rglob("*")) if path.is_file() and not path.is_symlink()]
        shares = {p: _style_share(p.name) for p in files if _FONT_FILE.search(p.name) and re.search(pattern, p.name)}
        if not shares:
            raise SystemExit(f"{package} has no font that matches '{pattern}'.")
        weights |= {path: weight * share / sum(shares.values()) for path, share in shares.items()}
    return weights


def word_lists(folder: Path) -> dict[str, list[str]]:
    """The words of each list, by package name."""
    lists = {}
    for package, name in _SOURCES["words"].items():
        path = folder / package / "usr/share" / name
        affixes = path.with_suffix(".aff")
        declared = affixes.exists() and re.search(rb"^SET (\S+)", affixes.read_bytes(), re.MULTILINE)
        text = path.read_text(encoding=declared[1].decode() if declared else "utf-8", errors="ignore")
        lists[package] = re.findall(r"^([^\W\d]+)(?:[/\t].*)?$", text, re.MULTILINE)
    return lists


def _style_share(name: str) -> float:
    return next((share for pattern, share in _STYLE_SHARES if re.search(pattern, name, re.IGNORECASE)), 1.0)
