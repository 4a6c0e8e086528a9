"""The measures of networks."""
from dataclasses import replace

import numpy as np

from harness import agree, median, report

from .flow_imports import country_files, country_store, daily_counts


def county_store(bench, name):
    folder = bench.data / name
    return bench.store(name, "flows", folder / "flows.csv.gz", "--regions", folder / "regions.csv")


def all_measures(bench, name, store, flows):
    ours = bench.jmh("MeasuresBenchmark", store=store, dataset=name)
    answers = bench.mobigraph("weeks", name, "--db", store, "--format", "csv", heap="1g").rows()[0]
    scipy = bench.peer("measures.py", flows, threads=1)
    for measure, value in scipy.json()["measures"].items():
        agree(measure, answers[measure], value, 1e-6)
    # Debian's python3-igraph belongs to the system's Python.
    igraph = bench.peer("igraph_paths.py", flows, program="/usr/bin/python3")
    agree("igraph's mean path length", answers["mean_path_length"], igraph.json()["mean_path_length"], 1e-6)
    paths = scipy.json()["path_seconds"]
    report(f"All measures, {name}", ours,
           f"SciPy ({scipy.json()['methods']}) with the faster paths of its {paths:.3g} s and igraph's {igraph.seconds:.3g} s",
           replace(scipy, seconds=scipy.seconds - max(0, paths - igraph.seconds)))


def measures(bench):
    for name in ("germany-counties", "us-counties"):
        all_measures(bench, name, county_store(bench, name), bench.data / name / "flows.csv.gz")


def gravity_store(bench, name, regions, links):
    """The strongest links of a synthetic gravity network."""
    random = np.random.default_rng(1)
    place, size = random.random((regions, 2)) * (4000, 2000), random.lognormal(0, 1.3, regions)
    km = np.linalg.norm(place[:, None] - place, axis=2) + 20
    flows = np.outer(size, size) / km ** 2 * random.lognormal(0, 0.3, km.shape)
    weakest = np.sort(flows, axis=None)[-links]
    file = bench.work / f"{name}.csv"
    np.savetxt(file, np.column_stack([*np.nonzero(flows >= weakest), 5.01 * flows[flows >= weakest] / weakest]),
               "%d,%d,%.2f", header="origin,destination,trips", comments="")
    return bench.store(name, "flows", file)


def million_links(bench):
    name = "million-links"
    all_measures(bench, name, gravity_store(bench, name, 3142, 1_000_000), bench.work / f"{name}.csv")


def weeks(bench):
    store = country_store(bench)
    matrices = bench.work / "weeks.npy"
    np.save(matrices, [days.mean(0) for days in daily_counts(country_files(bench))])
    ours = median(5, lambda: bench.mobigraph("weeks", "country", "--reference", "2020-W09", "--db", store, "--format", "csv"))
    scipy = median(5, lambda: bench.peer("weeks.py", matrices, threads=2))
    for row, theirs in zip(ours.rows(), scipy.json()["weeks"], strict=True):
        for measure in theirs.keys() & row.keys():
            agree(f"{measure} in {row['week']}", row[measure], theirs[measure], 1e-6)
    report("weeks --reference, 401 regions and 26 weeks, whole process", ours, "SciPy, matrices in memory", scipy)
