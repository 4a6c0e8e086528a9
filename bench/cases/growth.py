"""Time and memory at the usual size and at ten times that, as whole processes."""
import csv
import shutil
from datetime import timedelta

from .decisions import MONDAY
from .flow_imports import country_files
from .networks import county_store, gravity_store
from .trips import RANGE, sample

WEEK = ("--week", "2020-W10")
THROUGH_TIME = ("--model", "seir", "--start", MONDAY, "--reference", "2020-W10", "--self-flows", "exclude")


def compare(what, usual, tenfold):
    print(f"{what}: {usual.seconds:.3g} s and {usual.peak_mb:,.0f} MB, then {tenfold.seconds:.3g} s and "
          f"{tenfold.peak_mb:,.0f} MB; {tenfold.seconds / usual.seconds:.1f} and {tenfold.peak_mb / usual.peak_mb:.1f} times",
          flush=True)


def days(bench):
    imports, measures = [], []
    for count in (182, 1820):
        folder, store = country_files(bench, count), bench.work / "growth.db"
        imports.append(bench.mobigraph("import", "flows", "x", folder / "flows", "--regions", folder / "regions.csv",
                                       "--db", store, heap="2g"))
        measures.append(bench.mobigraph("weeks", "x", "--reference", "2020-W09", "--db", store, heap="2g"))
        shutil.rmtree(store)
    shutil.rmtree(folder)
    compare("Import of 182 and 1,820 days", *imports)
    compare("weeks --reference, 26 and 260 weeks", *measures)


def links(bench):
    compare("All measures, 1 and 10 million links among 3,142 and 9,936 regions", *(
        bench.mobigraph("weeks", name, "--db", gravity_store(bench, name, regions, count), heap="4g")
        for name, regions, count in (("million-links", 3142, 10**6), ("ten-million-links", 9936, 10**7))))


def epidemics(bench):
    name = "germany-counties"
    with open(bench.data / name / "regions.csv", encoding="utf-8") as usual, open(bench.work / "crowded.csv", "w") as crowded:
        crowded.write("id,population\n")
        crowded.writelines(f"{row['id']},{10 * int(row['population'])}\n" for row in csv.DictReader(usual))
    crowded = bench.store("crowded", "flows", bench.data / name / "flows.csv.gz", "--regions", bench.work / "crowded.csv")

    def sir(dataset, store, runs):
        return bench.mobigraph("sir", dataset, "--runs", runs, "--db", store, heap="1g")

    usual = sir(name, county_store(bench, name), 100)
    compare("100 SIR runs, the German counties and ten times their people", usual, sir("crowded", crowded, 100))
    compare("100 and 1,000 SIR runs", usual, sir(name, county_store(bench, name), 1000))


def trips(bench):
    compare("fit-trips, 1 and 10 million trips",
            *(bench.mobigraph("fit-trips", sample(bench, count), *RANGE, heap="1g") for count in (10**6, 10**7)))


def growth(bench):
    for part in (days, links, epidemics, trips):
        part(bench)


def country_with_cases(bench, regions, days):
    """A synthetic country, and a tenth of the cases of one drawn epidemic in it. Gives the store and its number of links."""
    folder, store = bench.work / f"country-{regions}-{days}", bench.work / f"country-{regions}-{days}.db"
    if not store.exists():
        bench.mobigraph("generate", "flows", folder, "--size", regions, "--days", days)
        bench.mobigraph("import", "flows", "x", folder / "flows", "--regions", folder / "regions.csv", "--db", store)
        curves = bench.mobigraph("simulate", "x", *THROUGH_TIME, "--infected", 2000, "--days", 84, "--runs", 1,
                                 "--table", "region-curves", "--format", "csv", "--db", store).rows()
        with open(folder / "cases.csv", "w") as cases:
            cases.write("region,date,cases\n")
            cases.writelines(f"{row['region']},{MONDAY + timedelta(int(row['day']) - 1)},{round(float(row['entered']) / 10)}\n"
                             for row in curves if row["state"] == "I" and row["day"] != "0")
        bench.mobigraph("import", "cases", "x", folder / "cases.csv", "--db", store)
    return store, int(bench.mobigraph("list", "--db", store, "--format", "csv").rows()[0]["relationships"])


def analyses(bench):
    """Each with its report."""
    def both(stores, command, *options):
        runs, pages = [], []
        for store, days in stores:
            out = bench.work / "growth-report"
            shutil.rmtree(out, ignore_errors=True)
            runs.append(bench.mobigraph(command, "x", *(days if word == "DAYS" else word for word in options), "--db", store,
                                        "--out", out, heap="2g"))
            pages.append((out / "report.html").stat().st_size / 1e6)
        compare(f"  {command}, pages of {pages[0]:.1f} and {pages[1]:.1f} MB", *runs)

    (usual, links), (wide, more), (long, _) = (country_with_cases(bench, *size) for size in ((100, 84), (380, 84), (100, 840)))
    print(f"100 and 380 regions, with {more / links:.1f} times the links", flush=True)
    for command in (("communities",), ("rank", *WEEK), ("fit-flows", *WEEK), ("spread",), ("calibrate", *THROUGH_TIME),
                    ("simulate", "--model", "seir", *WEEK, "--runs", 20), ("sir", *WEEK, "--runs", 20),
                    ("restrict", *WEEK, "--origin", "0001", "--budget", 0.05), ("weeks", "--reference", "2020-W10")):
        both(((usual, 84), (wide, 84)), *command)
    print("12 and 120 weeks", flush=True)
    for command in (("communities",), ("simulate", *THROUGH_TIME, "--days", "DAYS", "--runs", 20),
                    ("weeks", "--reference", "2020-W10"), ("change", "--baseline", "2020-02-24..2020-03-08")):
        both(((usual, 84), (long, 840)), *command)
