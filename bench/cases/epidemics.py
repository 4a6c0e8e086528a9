"""The epidemic models."""
from dataclasses import replace

from harness import agree, report

from .imports import BERLIN, city_store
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


def threshold(bench, size):
    rows = bench.mobigraph("percolate", f"city-{size}", "--db", city_store(bench, size), "--runs", 1, "--max-size", 2,
                           "--table", "threshold", "--format", "csv", heap="3g").rows()
    return float(rows[0]["theta"])


def rates(bench, size, theta, replay_seconds=0):
    return bench.java("org.mobigraph.bench.PercolationRates", city_store(bench, size), f"city-{size}", theta, replay_seconds)


def percolation(bench):
    size = 1_000_000
    both = rates(bench, size, threshold(bench, size), 30)
    figures = both.json()
    runs, share = figures["replay_runs"], figures["single_share"]
    agree("single cases", share * runs, figures["replay_singles"], 4 * ((1 - share) / share / runs) ** 0.5)
    report("One run at the threshold, a million people", replace(both, seconds=figures["seconds"]),
           f"full replay ({runs} runs)", replace(both, seconds=figures["replay_seconds"]))


def berlin(bench):
    theta = threshold(bench, BERLIN)
    small, large = (rates(bench, size, theta).json() for size in (BERLIN // 10, BERLIN))
    small, large = (1e6 * figures["seconds"] / figures["mean_size"] for figures in (small, large))
    print(f"Time per infection at Θ = {theta:.3g}: {small:.2f} µs among 500,000, {large:.2f} µs among 5 million; "
          f"ratio {large / small:.2f}")
    thetas = ",".join(f"{factor * theta:.3g}" for factor in (0.8, 0.9, 1, 1.1, 1.2))
    figure = bench.mobigraph("percolate", f"city-{BERLIN}", "--db", city_store(bench, BERLIN), "--theta", thetas,
                             "--runs", 8910, heap="3g")
    print(f"8,910 runs for each of five Θ among 5 million: {figure.seconds:.0f} s, {figure.peak_mb:,.0f} MB", flush=True)
