"""The saved queries."""
import re
import statistics
import subprocess
import time
from datetime import timedelta

from harness import ROOT

from .decisions import MONDAY
from .flow_imports import REGIONS, country_store
from .imports import city_store


def in_turn(store, names, parameters):
    """The seconds of each query's first run, planning included, in one shell that has opened the store."""
    command = [ROOT / "mobigraph", "shell", "--db", store, "--format", "json", *(f"--param={pair}" for pair in parameters.split())]
    seconds = []
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as shell:
        for statement in ("RETURN 1", *names):
            start = time.perf_counter()
            print(f"{statement};", file=shell.stdin, flush=True)
            if (opening := shell.stdout.readline()) != "[\n":
                raise SystemExit(f"{statement} gave no rows: {opening}")
            while shell.stdout.readline() not in ("]\n", ""):
                pass
            seconds.append(time.perf_counter() - start)
    return seconds[1:]


def country_with_extras(bench):
    """With made-up cases and saved communities, so that every query has rows."""
    store, cases = country_store(bench), bench.work / "country-cases.csv"
    cases.write_text("region,date,cases\n" + "".join(f"{region:04},{MONDAY + timedelta(day)},{(region + day) % 50}\n"
                                                     for region in range(1, REGIONS + 1) for day in range(182)))
    bench.mobigraph("import", "cases", "country", cases, "--replace", "--db", store)
    bench.mobigraph("communities", "country", "--week", "2020-W10", "--save", "--db", store)
    return store


def saved(bench):
    city = city_store(bench, 500_000)
    cluster = bench.mobigraph("percolate", "city-500000", "--db", city, "--theta", "2e-6", "--runs", 20, "--max-size", 20_000,
                              "--table", "runs", "--format", "csv").rows()
    run = max(cluster, key=lambda row: int(row["size"]))["run"]
    last = bench.mobigraph("percolate", "city-500000", "--db", city, "--theta", "2e-6", "--run", run, "--max-size", 20_000,
                           "--save", "large", "--replace", "--table", "cluster", "--format", "csv").rows()[-1]
    flows = "dataset=country week=2020-W10 before=2020-W10 after=2020-W13 origin=0200 destination=0201 region=0200"
    visits = f"dataset=city-500000 person={last['infected']} place=university0 other=shop1468 outbreak=large"
    names = [query["name"] for query in bench.mobigraph("query", "--list", "--format", "json").json()]
    of_flows = [name for name in names if re.search(":FLOW|:Region", bench.mobigraph("query", "--list", name).out)]
    for store, parameters, some in ((country_with_extras(bench), flows, of_flows),
                                    (city, visits, [name for name in names if name not in of_flows])):
        for name, other in zip(some, some[1:] + some[:1]):
            alone = statistics.median(in_turn(store, [name], parameters)[0] for _ in range(3))
            later = in_turn(store, [other, name], parameters)[1]
            print(f"{name}: {alone:.2f} s as a shell's first query, {later:.2f} s as its second", flush=True)
