"""Communities and flow models."""
import csv
import sys

from harness import agree, report

from .networks import county_store


def communities(bench):
    for name in ("germany-counties", "us-counties"):
        store = county_store(bench, name)
        ours = float(bench.mobigraph("communities", name, "--db", store, "--format", "csv").rows()[0]["modularity"])
        peer = bench.peer("leiden.py", bench.data / name / "flows.csv.gz")
        theirs = peer.json()["modularity"]
        if ours < theirs - 1e-6:
            sys.exit(f"The peer's modularity is higher: {theirs} against {ours}")
        report(f"Ten restarts on {name} (modularity {ours:.6f})",
               bench.jmh("StructureBenchmark.communities", store=store, dataset=name), f"leidenalg ({theirs:.6f})", peer)


def flow_models(bench):
    """The peer's design matrix grows as the cube of the regions, so it gets the first 105 German counties."""
    source = bench.data / "germany-counties"
    regions = bench.work / "some-counties.csv"
    regions.write_text("".join(source.joinpath("regions.csv").read_text(encoding="utf-8").splitlines(True)[:106]), "utf-8")
    store = bench.store("some-counties", "flows", source / "flows.csv.gz", "--regions", regions, "--skip-unknown")
    flows = bench.work / "some-flows.csv"
    with flows.open("w", newline="") as file:
        rows = bench.mobigraph("export", "some-counties", "--threshold", 0, "--db", store).rows()
        csv.writer(file).writerows([rows[0], *(row.values() for row in rows)])
    peer = bench.peer("gravity.py", flows, regions)
    fit = bench.mobigraph("fit-flows", "some-counties", "--model", "gravity-power", "--constraint", "production",
                          "--db", store, "--format", "csv").rows()[0]
    for column in ("destination_exponent", "decay"):
        agree(column, fit[column], peer.json()[column], 1e-6)
    report("One gravity model, 105 counties", bench.jmh("StructureBenchmark.gravity", store=store, dataset="some-counties"),
           "statsmodels", peer)
    whole = bench.mobigraph("fit-flows", "us-counties", "--db", county_store(bench, "us-counties"), "--out",
                            bench.work / "flow-models", heap="1g")
    print(f"All twelve models on 3,142 counties with the report, in 1 GB of heap: {whole.seconds:.0f} s, {whole.peak_mb:,.0f} MB")
