"""The saved queries."""
import statistics
import subprocess
import time

from harness import ROOT

from .flow_imports import country_store
from .imports import city_store


def first_run(store, name, parameters):
    """The seconds of a query, planning included, as the first in a shell that has opened the store."""
    command = [ROOT / "mobigraph", "shell", "--db", store, "--format", "json", *(f"--param={pair}" for pair in parameters.split())]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as shell:
        for statement in ("RETURN 1;", f"{name};"):
            start = time.perf_counter()
            print(statement, file=shell.stdin, flush=True)
            if (opening := shell.stdout.readline()) != "[\n":
                raise SystemExit(f"{name} gave no rows: {opening}")
            while shell.stdout.readline() not in ("]\n", ""):
                pass
        return time.perf_counter() - start


def saved(bench):
    city = city_store(bench, 500_000)
    cluster = bench.mobigraph("percolate", "city-500000", "--db", city, "--theta", "2e-6", "--runs", 20, "--max-size", 20_000,
                              "--table", "runs", "--format", "csv").rows()
    run = max(cluster, key=lambda row: int(row["size"]))["run"]
    last = bench.mobigraph("percolate", "city-500000", "--db", city, "--theta", "2e-6", "--run", run, "--max-size", 20_000,
                           "--save", "large", "--replace", "--table", "cluster", "--format", "csv").rows()[-1]
    flows = "dataset=country week=2020-W10 before=2020-W10 after=2020-W13 origin=0200 destination=0201 region=0200"
    visits = f"dataset=city-500000 person={last['infected']} place=university0 other=shop1468 outbreak=large"
    for query in bench.mobigraph("query", "--list", "--format", "json").json():
        of_flows = ":FLOW" in bench.mobigraph("query", "--list", query["name"]).out
        store, parameters = (country_store(bench), flows) if of_flows else (city, visits)
        seconds = [first_run(store, query["name"], parameters) for _ in range(3)]
        print(f"{query['name']}: {statistics.median(seconds):.2f} s, at most {max(seconds):.2f} s", flush=True)
