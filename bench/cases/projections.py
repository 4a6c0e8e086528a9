"""Every coordinate system in Proj4J's tables, by its code and as well-known text, beside PROJ."""
import json
import math
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from harness import ROOT, Bench, run

# What docs/inputs.md promises, in metres: the second where PROJ has regional shifts for a datum and we have one.
EXACT = 10
REGIONAL = 500
EARTH_RADIUS = 6_371_000

# Its area reaches into Kosovo, where PROJ 9.1 has a shift that lies 1.6 km from the datum's seven others.
PROJ_IS_OFF = {"EPSG:6204"}

System = dict[str, Any]


@dataclass
class Verdict:
    system: System
    form: str
    kind: str
    metres: float = 0
    reason: str = ""
    outside: int = 0


def metres(one: Sequence[float], other: Sequence[float]) -> float:
    east, north = (math.radians(a - b) for a, b in zip(one, other))
    across = math.cos(math.radians(one[1])) * math.cos(math.radians(other[1]))
    return 2 * EARTH_RADIUS * math.asin(min(1, math.sqrt(math.sin(north / 2) ** 2 + across * math.sin(east / 2) ** 2)))


def judge(system: System, form: str, answer: str) -> Verdict:
    state, *cells = answer.split("\t")
    if state == "refused":
        return Verdict(system, form, "refused", reason=cells[0])
    if not cells:
        return Verdict(system, form, "accepted, but PROJ gives no point")
    placed = [(list(map(float, cell.split())), point) for cell, point in zip(cells, system["points"]) if cell != "outside"]
    if not placed:
        return Verdict(system, form, "refused", reason="every point lies outside")
    error = max(metres(ours, point["place"]) for ours, point in placed)
    if error <= EXACT:
        return Verdict(system, form, "exact" if state == "sure" else "exact, with a warning that no shift is known", error)
    # Ours must then be one of the datum's published shifts, and the same one at every point.
    published = any(all(metres(ours, point["published"][shift]) <= EXACT for ours, point in placed)
                    for shift in range(len(placed[0][1]["published"])))
    shifted = max((metres(ours, point["place"]) for ours, point in placed if not point["unshifted"]), default=0)
    if published and shifted <= EXACT:
        return Verdict(system, form, "by a published shift, where PROJ applies none", error)
    if published and shifted <= REGIONAL:
        return Verdict(system, form, "by another published shift", shifted)
    if published and system["code"] in PROJ_IS_OFF:
        return Verdict(system, form, "by a published shift, where PROJ's is an outlier", error)
    return Verdict(system, form, "wrong", error)


def verdicts(bench: Bench, systems: list[System]) -> Iterator[Verdict]:
    asked = [(system, form) for system in systems for form in system["forms"]]
    questions = bench.work / "projections.tsv"
    questions.write_text("".join(
        "\t".join([system["forms"][form], *(repr(point[axis]) for point in system["points"] for axis in "xy")]) + "\n"
        for system, form in asked))
    answers = bench.java("org.mobigraph.bench.ProjectedPoints", questions).out.splitlines()
    return (replace(judge(system, form, answer), outside=answer.count("\toutside"))
            for (system, form), answer in zip(asked, answers, strict=True))


def reference(bench: Bench) -> list[System]:
    file = bench.work / "proj.jsonl"
    if not file.exists():
        tables = next(jar for jar in bench.classpath.split(":") if "proj4j-epsg" in jar)
        file.write_text(run([sys.executable, ROOT / "bench/peers/proj.py", tables.strip()]).out)
    return [json.loads(line) for line in file.read_text().splitlines()]


def compare(bench: Bench) -> None:
    systems = reference(bench)
    kinds: dict[str, list[Verdict]] = defaultdict(list)
    for verdict in verdicts(bench, systems):
        kinds[verdict.kind].append(verdict)
    print(f"{len(systems):,} codes, in {sum(map(len, kinds.values())):,} definitions")
    for kind, own in sorted(kinds.items()):
        worst = max(own, key=lambda each: each.metres)
        forms = ", ".join(f"{count:,} {form}" for form, count in sorted(Counter(each.form for each in own).items()))
        print(f"{kind}: {len(own):,} ({forms})" + (f"; at most {worst.metres:.1f} m, in {worst.system['code']}" if worst.metres else ""))
    accepted = [each for kind, own in kinds.items() if kind != "refused" for each in own]
    print(f"Single points refused in accepted systems: {sum(each.outside for each in accepted):,}")
    for reason, count in Counter(each.reason for each in kinds["refused"]).most_common():
        print(f"  {count:,} refused: {reason}")
    if kinds["wrong"]:
        sys.exit("\n".join(f"{each.system['code']} ({each.form}) is off by {each.metres:,.0f} m" for each in kinds["wrong"]))
