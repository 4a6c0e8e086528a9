"""Writes the table of datum shifts that the product ships, from the registries of EPSG and Esri in PROJ.

    proj_shifts.py POINTS > ingest/src/main/resources/org/mobigraph/ingest/internal/projections/shifts.txt

POINTS is what proj.py prints. Of a datum's published shifts, the one is taken that is nearest to PROJ's choice on
average over the points of its systems.
"""
import json
import math
import re
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

import pyproj

MODERN_AXES = (6_378_137, 6_356_752.3)
ARC_SECOND = math.pi / 180 / 3600
NEGLIGIBLE_METRES = 2


@dataclass
class Datum:
    axes: list[float]
    has_shift: bool
    names: dict[str, None] = field(default_factory=dict)
    codes: set[int] = field(default_factory=set)
    misses: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))


def helmert(pipeline: str) -> str | None:
    """The steps as one shift, in the position vector convention; None if some are of another kind."""
    total = [0.0] * 7
    if re.search("geogoffset|affine|pm=-?[0-9]", pipeline):
        return None
    for step in pipeline.split(" step "):
        if re.search("proj=(helmert|molobadekas)", step):
            given = defaultdict(float, {key: float(value) for key, value in re.findall(r"(\w+)=(-?\d\S*)", step)})
            turn = [given[key] * (-1 if "coordinate_frame" in step else 1) for key in ("rx", "ry", "rz")]
            pivot = [given[key] for key in ("px", "py", "pz")]
            move = [given[key] - given["s"] * 1e-6 * pivot[at] - ARC_SECOND * (turn[at - 2] * pivot[at - 1] - turn[at - 1] * pivot[at - 2])
                    for at, key in enumerate("xyz")]
            sign = -1 if step.startswith("inv ") else 1
            total = [old + sign * new for old, new in zip(total, [*move, *turn, given["s"]])]
    return ",".join(f"{round(value, 5) + 0:.10g}" for value in (total if any(total[3:]) else total[:3]))


def degrees(one: list[float], other: list[float]) -> float:
    return math.hypot(math.remainder(one[0] - other[0], 360) * math.cos(math.radians(one[1])), one[1] - other[1])


def collect(lines: list[str]) -> list[Datum]:
    """Datums of one name are kept apart if their ellipsoids or shifts differ. Of Esri's codes, EPSG's own count first."""
    datums: dict[object, Datum] = {}
    seen: set[int] = set()
    for system in map(json.loads, lines):
        code = int(system["code"].partition(":")[2])
        if not system["points"] or code in seen:
            continue
        seen.add(code)
        stated = system["datum"]
        ways = [helmert(way) for way in stated["ways"]]
        datum = datums.setdefault((stated["name"], round(stated["axes"][0]), frozenset(ways)), Datum(stated["axes"], bool(ways)))
        datum.codes.add(code)
        for text in system["forms"].values():
            datum.names.update(dict.fromkeys(re.findall(r'(?:,DATUM\["(?:D_)?|GEOGCS\["(?=GCS_))([^"]*)', text)))
        for at, shift in enumerate(ways):
            if shift:
                datum.misses[shift] += [degrees(point["place"], point["published"][at]) for point in system["points"]]
    return sorted(datums.values(), key=lambda each: not each.has_shift)


def choice(datum: Datum) -> str:
    if not datum.misses:
        return "other" if datum.has_shift else "none"
    return min(datum.misses, key=lambda shift: sum(datum.misses[shift]) / len(datum.misses[shift]))


def is_wgs84(datum: Datum) -> bool:
    shift = choice(datum)
    return math.dist(datum.axes, MODERN_AXES) <= 1 and shift != "other" and (
        shift == "none" or all(abs(float(part)) < NEGLIGIBLE_METRES for part in shift.split(",")[:3]))


def ranges(codes: set[int]) -> str:
    runs = [[code for _, code in run] for _, run in groupby(enumerate(sorted(codes)), lambda pair: pair[1] - pair[0])]
    return " ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


if __name__ == "__main__":
    print(f"# Written by bench/peers/proj_shifts.py from the EPSG Dataset (IOGP) and Esri's registry, as in PROJ {pyproj.proj_version_str}.")
    print("# A datum's names | its radius | its shift to WGS 84: 'none' if none is published, 'other' if of another kind | its systems")
    for each in collect(Path(sys.argv[1]).read_text().splitlines()):
        if not is_wgs84(each):
            print(f"{';'.join(each.names)}|{each.axes[0]:.3f}|{choice(each)}|{ranges(each.codes)}")
