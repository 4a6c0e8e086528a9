"""The epidemic models."""
from dataclasses import replace

from harness import agree, report

from .networks import county_store


def sir(bench):
    name = "germany-counties"
    store = county_store(bench, name)
    runs = 10
    one, two = (bench.jmh("SirBenchmark", seconds=2, store=store, dataset=name, runs=runs * threads, threads=threads)
                for threads in (1, 2))
    numpy = bench.peer("sir.py", bench.data / name / "flows.csv.gz", bench.data / name / "regions.csv", "11000")
    answers = bench.mobigraph("sir", name, "--origin", "11000", "--runs", runs, "--db", store, "--format", "csv").rows()[0]
    agree("attack rate", answers["attack_rate"], numpy.json()["attack_rate"], 1e-3)
    agree("peak", answers["peak_prevalence"], numpy.json()["peak_prevalence"], 0.05)
    report("One SIR run, German counties", replace(one, seconds=one.seconds / runs), "NumPy", numpy)
    print(f"  two threads make {2 * one.seconds / two.seconds:.2f} times the runs of one")


def sir_ensemble(bench):
    name = "germany-counties"
    whole = bench.mobigraph("sir", name, "--runs", 1000, "--db", county_store(bench, name), "--out", bench.work / "sir",
                            heap="1g")
    print(f"1,000 SIR runs with every table and the report, in 1 GB of heap: {whole.seconds:.0f} s, {whole.peak_mb:,.0f} MB")
