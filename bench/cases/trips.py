"""The fit of trip lengths."""
import sys

from harness import report

RANGE = ("--min-km", 100, "--max-km", 869, "--diameter-km", 900)


def sample(bench, count):
    file = bench.work / f"trips-{count}.csv"
    file.write_text(bench.mobigraph("fit-trips", bench.data / "trips/uk-2022.csv", *RANGE, "--sample", count, "--format", "csv").out)
    return file


def fit(bench):
    file = sample(bench, 1_000_000)
    ours = bench.jmh("TripFitBenchmark", file=file)
    score = float(bench.mobigraph("fit-trips", file, *RANGE, "--model", "amplified", "--format", "csv").rows()[0]["smape"])
    for method in ("direct", "cumulative"):
        scipy = bench.peer("trip_fit.py", file, method, *RANGE[1::2])
        if score > scipy.json()["smape"] + 1e-5:
            sys.exit(f"The peer fits better: {scipy.json()['smape']} against {score}")
        report(f"Eight laws on a million trips (sMAPE {score:.5f})", ours,
               f"SciPy on one, {method} CCDF (sMAPE {scipy.json()['smape']:.5f})", scipy)
