"""The measures of networks."""
from harness import agree, report


def county_store(bench, name):
    folder = bench.data / name
    return bench.store(name, "flows", folder / "flows.csv.gz", "--regions", folder / "regions.csv")


def all_measures(bench, name, store, flows):
    ours = bench.jmh("MeasuresBenchmark", store=store, dataset=name)
    answers = bench.mobigraph("weeks", name, "--db", store, "--format", "csv", heap="1g").rows()[0]
    scipy = bench.peer("measures.py", flows)
    for measure, value in scipy.json()["measures"].items():
        agree(measure, answers[measure], value, 1e-6)
    report(f"All measures, {name}", ours, f"SciPy ({scipy.json()['methods']})", scipy)


def measures(bench):
    for name in ("germany-counties", "us-counties"):
        all_measures(bench, name, county_store(bench, name), bench.data / name / "flows.csv.gz")
