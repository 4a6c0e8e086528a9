"""Compartment models of the user's own."""
import json

from harness import agree, report

from .networks import county_store


def hospital(bench, origin):
    """The files of the hospital model, with its measure for the whole country alone."""
    model = json.loads((bench.data / "models/hospital.json").read_text())
    model.update(measures=model["measures"][1:], r0=2.8, run={"days": 365, "origin": origin})
    (bench.work / "hospital.json").write_text(json.dumps(model))
    return {"model": bench.work / "hospital.json", "ages": bench.data / "contacts-italy/age_distribution.csv",
            "contacts": bench.data / "contacts-italy/contacts_matrix_all.csv"}


def as_options(files):
    return [word for key, path in files.items() for word in (f"--{key}", path)]


def simulate(bench):
    name = "germany-counties"
    store, files = county_store(bench, name), hospital(bench, "11000")
    for way, peer_name, options, tolerance in (("solve", "solve_ivp", ["--deterministic"], 1e-4),
                                               ("draw", "NumPy", ["--runs", 2], 0.1)):
        peer = bench.peer("hospital.py", way, bench.data / name / "flows.csv.gz", bench.data / name / "regions.csv",
                          *files.values())
        states = bench.mobigraph("simulate", name, *as_options(files), *options, "--table", "states", "--db", store,
                                 "--format", "csv").rows()
        # A drawn run's peak varies by a tenth, with the day on which the measure meets it.
        if way == "solve":
            agree("the peak in hospital", states[3]["peak"], peer.json()["peak"], tolerance)
        agree("those never infected", states[0]["final"], peer.json()["final"], tolerance)
        ours = bench.jmh("SimulationBenchmark", store=store, dataset=name, deterministic=way == "solve", **files)
        report(f"A year of the hospital model with 16 ages, German counties ({way})", ours, peer_name, peer)


def simulate_ensemble(bench):
    for name, origin, runs, heap in (("germany-counties", "11000", 100, "1g"), ("us-counties", "36061", 4, "4g")):
        whole = bench.mobigraph("simulate", name, *as_options(hospital(bench, origin)), "--runs", runs, "--db",
                                county_store(bench, name), "--out", bench.work / f"simulate-{name}", heap=heap)
        print(f"{runs} runs on {name} with the report, heap {heap}: {whole.seconds:.0f} s, {whole.peak_mb:,.0f} MB", flush=True)
