"""The time to a first answer, as whole processes."""
import shutil
import subprocess
import time

from harness import ROOT, median, report


def startup(bench):
    italy = bench.data / "italy-provinces"
    store = bench.store("italy", "flows", italy / "flows", "--regions", italy / "regions.csv")
    jvm = median(7, lambda: bench.java("org.mobigraph.bench.BareStart", classpath=bench.classpath.split(":")[0]))
    for arguments in (["--help"], ["compare", "italy", "2020-W09", "2020-W13", "--db", store],
                      ["weeks", "italy", "--reference", "2020-W09", "--db", store]):
        ours = median(7, lambda: bench.mobigraph(*arguments))
        print(f"{arguments[0]}: {ours.seconds:.2f} s, {ours.seconds - jvm.seconds:.2f} s more than a bare JVM", flush=True)
    query = "MATCH (r:Region) RETURN count(r)"
    home = shutil.copytree(store / "neo4j", bench.work / "bare-neo4j", dirs_exist_ok=True)
    report("A first query", median(3, lambda: bench.mobigraph("query", query, "--db", store)),
           "bare embedded Neo4j", median(3, lambda: bench.java("org.mobigraph.bench.BareStart", home, query)))
    shutil.rmtree(home)


def served(bench):
    italy = bench.data / "italy-provinces"
    store = bench.store("italy", "flows", italy / "flows", "--regions", italy / "regions.csv")
    with subprocess.Popen([ROOT / "mobigraph", "serve", "--bolt-port", "0", "--db", store], stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as server:
        try:
            while server.poll() is None and not (store / "serving").exists():
                time.sleep(0.1)
            ours = median(9, lambda: bench.mobigraph("query", "MATCH (r:Region) RETURN count(r)", "--db", store))
            jvm = median(9, lambda: bench.java("org.mobigraph.bench.BareStart", classpath=bench.classpath.split(":")[0]))
        finally:
            server.terminate()
    print(f"A query while the store is served: {ours.seconds:.2f} s, {ours.seconds - jvm.seconds:.2f} s more than a bare JVM")
