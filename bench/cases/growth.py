"""Time and memory at the usual size and at ten times that, as whole processes."""
import csv
import shutil

from .flow_imports import country_files
from .networks import county_store, gravity_store
from .trips import RANGE, sample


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
