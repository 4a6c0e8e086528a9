"""From cases to a decision."""
import csv
from datetime import date

import numpy as np

from harness import agree, report

from .networks import county_store

MONDAY = date(2020, 2, 24)


def italy(bench):
    """The store, and for the peers eleven weeks of flows, the whole weeks of cases, and the populations."""
    source = bench.data / "italy-provinces"
    store = bench.store("italy", "flows", source / "flows", "--regions", source / "regions.csv")
    bench.mobigraph("import", "cases", "italy", source / "cases.csv", "--replace", "--db", store)
    regions = list(csv.DictReader((source / "regions.csv").open(encoding="utf-8")))
    index = {row["id"]: at for at, row in enumerate(regions)}
    flows = np.zeros((12, len(index), len(index)))
    for row in bench.mobigraph("export", "italy", "--db", store).rows():
        week = (date.fromisoformat(row["date"]) - MONDAY).days // 7
        flows[week, index[row["origin"]], index[row["destination"]]] += float(row["trips"])
    cases = np.zeros((14, len(index)))
    for row in bench.mobigraph("query", "MATCH (r:Region)-[:REPORTED]->(c) RETURN r.id AS id, c.week AS week, c.cases AS cases",
                               "--db", store, "--format", "csv").rows():
        if (week := int(row["week"][-2:]) - 9) < len(cases):
            cases[week, index[row["id"]]] = max(0, float(row["cases"]))
    return store, {"flows": flows[:11] / 7, "cases": cases, "people": np.array([float(row["population"]) for row in regions])}


def spread(bench):
    store, data = italy(bench)
    flows = np.where(data["flows"][0] < 5, 0, data["flows"][0]) * (1 - np.eye(len(data["people"])))
    files = [bench.work / f"hhh4-{name}.csv" for name in ("cases", "flows", "people")]
    for file, values in zip(files, (data["cases"], flows + flows.T, data["people"])):
        np.savetxt(file, values, delimiter=",")
    peer = bench.peer("hhh4.R", *files, program="Rscript")
    fit = bench.mobigraph("spread", "italy", "--week", "2020-W09", "--network", "flows", "--db", store, "--format", "csv")
    agree("the log-likelihood", fit.rows()[0]["log_likelihood"], peer.json()["log_likelihood"], 1e-7)
    report("The spread along Italy's flows", bench.jmh("DecisionBenchmark.spread", store=store, dataset="italy", model="-"),
           "hhh4", peer)


def calibrate(bench):
    store, data = italy(bench)
    model = bench.data / "models/reported.json"
    np.savez(bench.work / "italy.npz", **data)
    peer = bench.peer("calibrate.py", bench.work / "italy.npz")
    fit = bench.mobigraph("calibrate", "italy", "--model", model, "--start", MONDAY, "--reference", "2020-W09", "--self-flows",
                          "exclude", "--table", "fit", "--db", store, "--format", "csv")
    agree("the log-likelihood", fit.rows()[0]["log_likelihood"], peer.json()["log_likelihood"], 1e-5)
    report("Eight searches on Italy", bench.jmh("DecisionBenchmark.calibrate", store=store, dataset="italy", model=model),
           "SciPy", peer)


def claims(bench):
    for trials in ((200, 2, "Structure", "Community", "FlowFit", "Scenario"), (200, 3, "Spread"),
                   (100, 2, "Calibration", "Threshold")):
        print(bench.java("org.mobigraph.bench.claims.Claims", *trials).out, end="", flush=True)


def restrict(bench):
    where = {"store": county_store(bench, "germany-counties"), "dataset": "germany-counties"}
    one = bench.jmh("DecisionBenchmark.equations", **where)
    plan = bench.jmh("DecisionBenchmark.restrict", heap="2g", **where)
    print(f"One budget on the German counties, checked in 20 runs: {plan.seconds:.3g} s, {plan.peak_mb:,.0f} MB; "
          f"that is {plan.seconds / one.seconds:.0f} deterministic runs of {one.seconds:.3g} s", flush=True)
