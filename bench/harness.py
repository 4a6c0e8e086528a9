"""Starts the product, its JMH benchmarks and the peers as processes, and measures them."""
import csv
import io
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "b0455f9"


@dataclass
class Run:
    seconds: float
    peak_mb: float
    out: str

    def rows(self):
        return list(csv.DictReader(io.StringIO(self.out)))

    def json(self):
        return json.loads(self.out)


def run(command, **variables):
    """The wall time, peak resident memory and output of one process."""
    # A forced BLAS kernel would slow the peers.
    environment = {key: value for key, value in os.environ.items() if not key.startswith("OPENBLAS_")}
    with tempfile.NamedTemporaryFile("r") as kilobytes:
        start = time.perf_counter()
        # Through GNU time, as a child of this process would count our own memory as its peak.
        process = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", kilobytes.name, *map(str, command)], cwd=ROOT,
                                 env={**environment, **variables}, capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        if process.returncode:
            sys.exit(f"{' '.join(map(str, command))[-300:]} failed:\n{process.stderr[-3000:]}{process.stdout[-3000:]}")
        return Run(seconds, int(kilobytes.read()) / 1024, process.stdout)


def median(repeats, measure):
    runs = sorted((measure() for _ in range(repeats)), key=lambda each: each.seconds)
    return runs[len(runs) // 2]


def agree(what, ours, theirs, tolerance):
    if not math.isclose(float(ours), float(theirs), rel_tol=tolerance):
        sys.exit(f"The answers differ on {what}: {ours} against the peer's {theirs}")


def report(work, ours, peer_name, theirs):
    print(f"{work}: {ours.seconds:.4g} s, {ours.peak_mb:,.0f} MB; {peer_name}: {theirs.seconds:.4g} s, "
          f"{theirs.peak_mb:,.0f} MB; ratio {theirs.seconds / ours.seconds:,.2f}", flush=True)


class Bench:
    def __init__(self, shared, work):
        self.data = shared / "data"
        self.work = work
        self.classpath = ""

    def build(self):
        run(["mvn", "-B", "-q", "-Dquick", "-DskipTests", "-pl", "bench", "-am", "package"])
        self.work.mkdir(parents=True, exist_ok=True)
        self.classpath = f"{ROOT}/bench/target/classes:{(ROOT / 'bench/target/classpath.txt').read_text()}"
        self.mobigraph("list", "--db", self.work / "none")

    def mobigraph(self, *arguments, heap=""):
        return run([ROOT / "mobigraph", *arguments], MOBIGRAPH_HEAP=heap)

    def release(self, *arguments, heap=""):
        """The last release, built beside this checkout."""
        folder = self.work / RELEASE
        if not (folder / "cli/target").exists():
            if not folder.exists():
                run(["git", "clone", "-q", ROOT, folder])
                run(["git", "-C", folder, "checkout", "-q", RELEASE])
            run([folder / "mobigraph", "list", "--db", self.work / "none"])
        return run([folder / "mobigraph", *arguments], MOBIGRAPH_HEAP=heap)

    def store(self, name, kind, *arguments):
        """A store with one data set of this name, imported unless an earlier case did."""
        folder = self.work / f"{name}.db"
        if not self.mobigraph("list", "--db", folder, "--format", "json").json():
            self.mobigraph("import", kind, name, *arguments, "--db", folder)
        return folder

    def java(self, main, *arguments, heap="4g", classpath=""):
        opens = [f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in ("java.nio", "java.io", "sun.nio.ch")]
        return run(["java", "-XX:+UseParallelGC", f"-Xmx{heap}", *opens, "-cp", classpath or self.classpath, main, *arguments])

    def jmh(self, benchmark, heap="1g", seconds=1, **parameters):
        """The median time of a call, after warm-up."""
        result = self.work / "jmh.json"
        settings = [word for key, value in parameters.items() for word in ("-p", f"{key}={value}")]
        process = self.java("org.openjdk.jmh.Main", benchmark, "-f", 1, "-wi", 3, "-w", seconds, "-i", 5, "-r", seconds,
                            "-bm", "avgt", "-tu", "s", "-foe", "true", "-rf", "json", "-rff", result, *settings, heap=heap)
        times = json.loads(result.read_text())[0]["primaryMetric"]["rawData"][0]
        return Run(statistics.median(times), process.peak_mb, "")

    def peer(self, script, *arguments, threads=1, program=sys.executable):
        """A peer times its own work, without loading, and prints that time with its answers as JSON."""
        process = run([program, ROOT / "bench/peers" / script, *arguments], OPENBLAS_NUM_THREADS=str(threads),
                      OMP_NUM_THREADS=str(threads))
        return Run(process.json()["seconds"], process.peak_mb, process.out)
