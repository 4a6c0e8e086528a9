"""Whole commands that people wait for, against the last release."""
import shutil

from harness import agree, report

from .decisions import italy
from .flow_imports import country_files
from .imports import BERLIN, city_store


def against_release(bench, work, column, tolerance, command, options, short=("--runs", 1), out=False):
    """Each version spoils the other's cache, so a short run fills it first."""
    def timed(name, program):
        program(*command, *short)
        return program(*command, *options, "--format", "csv", *(["--out", bench.work / name] if out else []))

    ours, theirs = timed("ours", bench.mobigraph), timed("theirs", bench.release)
    for own, other in zip(ours.rows(), theirs.rows(), strict=True):
        if abs(float(own[column]) - float(other[column])) > tolerance:
            agree(column, own[column], other[column], 0)
    report(work, ours, "the release", theirs)


def sir_example(bench):
    command = ("sir", "italy", "--week", "2020-W13", "--reference", "2020-W09", "--self-flows", "exclude", "--db", italy(bench)[0])
    against_release(bench, "Six scenarios on Italy, with the report", "attack_rate", 0.03, command, ("--origin", "Lodi"), out=True)


def sir_sweep(bench):
    states = bench.data / "us-states"
    store = bench.store("us-states", "flows", states / "flows", "--regions", states / "regions.csv", "--columns", "trips=pop_flows")
    against_release(bench, "A sweep near R0 = 1 on the US states", "attack_rate", 0.1,
                    ("sir", "us-states", "--week", "2020-W10", "--db", store), ("--r0", "0.95,1,1.05,1.1,1.2", "--runs", 20))


def percolate(bench):
    against_release(bench, "The threshold and 8,910 runs of five Θ among 5 million", "giant_share", 0.05,
                    ("percolate", f"city-{BERLIN}", "--db", city_store(bench, BERLIN)), ("--runs", 8910),
                    short=("--runs", 1, "--theta", 1e-9))


def demo(bench):
    """The middle one of three pairs, each into an empty folder."""
    def fresh(program):
        shutil.rmtree(bench.work / "demo", ignore_errors=True)
        return program("demo", "--out", bench.work / "demo")

    pairs = sorted(((fresh(bench.mobigraph), fresh(bench.release)) for _ in range(3)),
                   key=lambda pair: pair[0].seconds / pair[1].seconds)
    report("The demo", pairs[1][0], "the release", pairs[1][1])


def drop(bench):
    store = bench.work / "dropped.db"
    shutil.rmtree(store, ignore_errors=True)

    def megabytes():
        return sum(file.stat().st_size for file in store.rglob("*")) / 1e6

    added = bench.mobigraph("import", "flows", "country", country_files(bench) / "flows", "--db", store, heap="2g")
    bench.mobigraph("import", "flows", "italy", bench.data / "italy-provinces/flows", "--db", store)
    links, before = bench.mobigraph("list", "--db", store, "--format", "csv").rows()[0]["relationships"], megabytes()
    report("Dropping 14 million rows", bench.mobigraph("drop", "country", "--db", store, heap="2g"), "their import", added)
    print(f"  the store of {int(links):,} links goes from {before:,.0f} MB to {megabytes():,.0f} MB", flush=True)
