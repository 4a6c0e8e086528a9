"""The saved queries."""
from .flow_imports import country_store
from .imports import city_store


def saved(bench):
    city = city_store(bench, 500_000)
    cluster = bench.mobigraph("percolate", "city-500000", "--db", city, "--theta", "2e-6", "--runs", 20, "--max-size", 20_000,
                              "--table", "runs", "--format", "csv").rows()
    run = max(cluster, key=lambda row: int(row["size"]))["run"]
    last = bench.mobigraph("percolate", "city-500000", "--db", city, "--theta", "2e-6", "--run", run, "--max-size", 20_000,
                           "--save", "large", "--replace", "--table", "cluster", "--format", "csv").rows()[-1]
    for title, store, parameters in (
            ("401 regions and 26 weeks", country_store(bench),
             "dataset=country week=2020-W10 before=2020-W10 after=2020-W13 origin=0200 destination=0201 region=0200"),
            ("a city of 500,000", city,
             f"dataset=city-500000 person={last['infected']} place=university0 other=shop7 outbreak=large")):
        runs = [dict(line.split() for line in bench.java("org.mobigraph.bench.SavedQueryTimes", store, *parameters.split()).out.splitlines())
                for _ in range(3)]
        times = (f"{name} {'/'.join(sorted(run[name] for run in runs))}" for name in runs[0])
        print(f"Saved queries on {title}, seconds in three processes: {', '.join(times)}", flush=True)
