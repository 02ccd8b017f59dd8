"""Compare computed ignition delays with shock-tube measurements, using the mechanisms that Cantera ships.

    python validation/ignition.py DATA_FOLDER [--fuel NAME] [--all] [--store FILE]

The folder holds ignition-methane-high-pressure/delays.csv and ignition-n-heptane/delays.csv. The
1268-species mechanism takes seconds for each point, so it gets a subsample unless --all is given.
"""

import argparse
import warnings
from pathlib import Path

import numpy as np

from nonideal import sweep
from nonideal.files.csv_reader import read_csv
from nonideal.ignition import ignition_point
from nonideal.ignition.measured import Measurement, read_measurements

GRI, NUIG = "gri30.yaml", "example_data/n-hexane-NUIG-2015.yaml"
SPELLINGS = {"n-heptane": "NC7H16"}


def by_study(path: Path) -> dict[str, list[Measurement]]:
    """Each study's shots, in order of temperature."""
    studies: dict[str, list[Measurement]] = {}
    for name, shot in zip(read_csv(path).text("study"), read_measurements(path), strict=True):
        studies.setdefault(name, []).append(shot)
    return {name: sorted(shots, key=lambda shot: shot.T) for name, shots in studies.items()}


def compare(
    title: str, mechanism: str, shots: list[Measurement], closures: list[str], store: Path | None
) -> None:
    """Print computed over measured delay, and what each closure changes."""
    points = [
        {
            "eos": eos,
            "T": shot.T,
            "P": shot.P,
            "X": {SPELLINGS.get(name, name): x for name, x in shot.X.items()},
        }
        for eos in closures
        for shot in shots
    ]
    common = {"mechanism": mechanism, "end_time": 0.1}
    outcomes = sweep.run(ignition_point, [common | point for point in points], workers=1, store=store)
    delays = np.array([outcome.value and outcome.value["delay"] for outcome in outcomes], dtype=float)
    ratios = delays.reshape(len(closures), -1) / [shot.delay for shot in shots]
    print(f"\n{title}: {len(shots)} shots, {Path(mechanism).name}")
    for eos, ratio in zip(closures, ratios, strict=True):
        change = 100 * (ratio / ratios[0] - 1)
        print(
            f"  {eos:14} computed/measured {np.exp(np.log(ratio).mean()):5.2f} ({ratio.min():.2f} to "
            f"{ratio.max():.2f}); against ideal {change.min():+5.1f} to {change.max():+5.1f} %",
            flush=True,
        )


def methane(folder: Path, everything: bool, store: Path | None) -> None:
    """Every shot with GRI-Mech; each study's coldest and hottest with both mechanisms."""
    for study, shots in by_study(folder / "ignition-methane-high-pressure/delays.csv").items():
        compare(f"Methane, {study}", GRI, shots, ["ideal", "virial", "peng-robinson"], store)
        for mechanism in (GRI, NUIG):
            chosen = shots if everything else [shots[0], shots[-1]]
            compare(f"Methane, {study}", mechanism, chosen, ["ideal", "virial"], store)


def heptane(folder: Path, everything: bool, store: Path | None) -> None:
    """The middle shot of each quarter of the data, by temperature."""
    shots = sorted(read_measurements(folder / "ignition-n-heptane/delays.csv"), key=lambda shot: shot.T)
    chosen = shots if everything else [shots[len(shots) * eighths // 8] for eighths in (1, 3, 5, 7)]
    compare("n-Heptane", NUIG, chosen, ["ideal", "virial"], store)


def main() -> None:
    fuels = {"methane": methane, "heptane": heptane}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--fuel", choices=fuels, help="run only this one")
    parser.add_argument("--all", action="store_true", help="run every shot with the large mechanism too")
    parser.add_argument("--store", type=Path, help="keep finished points here, and resume from them")
    options = parser.parse_args()
    warnings.filterwarnings("ignore", message="NasaPoly2")
    for name in [options.fuel] if options.fuel else fuels:
        fuels[name](options.folder, options.all, options.store)


if __name__ == "__main__":
    main()
