"""Imports of visits, beside Neo4j's own batch importer."""
import shutil

from harness import ROOT, agree, report, run

BERLIN = 5_000_000


def batch_import(bench, heap, *inputs):
    """neo4j-admin on finished nodes and relationships. It builds no constraint or index beyond its lookups."""
    home = bench.work / "neo4j-home"
    shutil.rmtree(home, ignore_errors=True)
    (home / "conf").mkdir(parents=True)
    (home / "conf/neo4j.conf").write_text("db.tx_log.preallocate=false\n")
    opens = [f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in ("java.nio", "java.io", "sun.nio.ch")]
    result = run(["java", "-XX:+UseParallelGC", f"-Xmx{heap}", *opens, "-cp", f"{ROOT}/cli/target/lib/*",
                  "org.neo4j.cli.AdminTool", "database", "import", "full", "neo4j", f"--report-file={home}/report", *inputs],
                 NEO4J_HOME=str(home), NEO4J_CONF=str(home / "conf"))
    shutil.rmtree(home)
    return result


def imported_relationships(result):
    return next(line.split()[0] for line in reversed(result.out.splitlines()) if line.strip().endswith("relationships"))


def city_files(bench, size):
    folder = bench.work / f"city-{size}"
    if not folder.exists():
        bench.mobigraph("generate", "visits", folder, "--size", size)
    return folder


def city_store(bench, size):
    folder = city_files(bench, size)
    return bench.store(f"city-{size}", "visits", folder / "visits.csv", "--people", folder / "people.csv")


def finished_city(bench, folder):
    """The same graph as the batch importer wants it."""
    out = bench.work / "finished"
    out.mkdir(exist_ok=True)
    places = {}
    with open(folder / "visits.csv") as visits, open(out / "visits.csv", "w") as file:
        next(visits)
        file.write(":START_ID(P),:END_ID(L),activity,start:long,end:long,day:long\n")
        for line in visits:
            _, place, activity, _ = line.split(",", 3)
            places[place] = activity, places.get(place, (activity, 0))[1] + 1
            file.write(line[:-1] + ",0\n")
    with open(out / "places.csv", "w") as file:
        file.write("id:ID(L),dataset,visits:long,:LABEL\n")
        file.writelines(f"{place},city,{count},Place;{'Vehicle' if kind == 'pt' else 'Facility'}\n"
                        for place, (kind, count) in places.items())
    with open(folder / "people.csv") as people, open(out / "people.csv", "w") as file:
        next(people)
        file.write("id:ID(P),age:long,household,dataset\n")
        file.writelines(line[:-1] + ",city\n" for line in people)
    return f"--nodes=Person={out}/people.csv", f"--nodes={out}/places.csv", f"--relationships=VISITS={out}/visits.csv"


def city(bench, size=BERLIN):
    folder = city_files(bench, size)
    store = bench.work / f"city-{size}.db"
    shutil.rmtree(store, ignore_errors=True)
    peer = batch_import(bench, "4g", *finished_city(bench, folder))
    shutil.rmtree(bench.work / "finished")
    ours = bench.mobigraph("import", "visits", f"city-{size}", folder / "visits.csv", "--people", folder / "people.csv",
                           "--db", store, "--format", "csv", heap="4g")
    agree("visits", ours.rows()[0]["visits"], imported_relationships(peer), 0)
    report(f"Import of {size:,} persons and {int(ours.rows()[0]['visits']):,} visits", ours, "batch importer", peer)
