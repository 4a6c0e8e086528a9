"""A backup and its restore, against the import of the same rows."""
import hashlib
import shutil
import sys
from pathlib import Path

from harness import Bench, report

from .flow_imports import country_files


def backup(bench: Bench) -> None:
    first, second, file = (bench.work / name for name in ("backed-up.db", "restored.db", "country.backup"))
    for store in (first, second):
        shutil.rmtree(store, ignore_errors=True)
    folder = country_files(bench)
    added = bench.mobigraph("import", "flows", "country", folder / "flows", "--regions", folder / "regions.csv",
                            "--db", first, "--format", "csv", heap="2g")
    saved = bench.mobigraph("backup", file, "--replace", "--db", first, heap="2g")
    restored = bench.mobigraph("restore", file, "--db", second, heap="2g")

    def exported(store: Path) -> bytes:
        return hashlib.sha256(bench.mobigraph("export", "country", "--db", store).out.encode()).digest()

    if exported(first) != exported(second):
        sys.exit("The restored flows differ from those that were backed up.")
    report(f"Backup of {int(added.rows()[0]['rows']):,} rows", saved, "their import", added)
    report("Restore into a new store", restored, "the import", added)
    print(f"  the file has {file.stat().st_size / 1e6:,.0f} MB", flush=True)
    for store in (first, second):
        shutil.rmtree(store)
