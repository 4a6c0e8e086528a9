"""The commuter SIR model with NumPy: both binomials for every compartment in each step."""
import csv
import json
import sys

import numpy as np

from common import read_flows, thresholded, timed

R0, MU, DT, SEEDS = 3, 1 / 8, 0.1, 100


def run(home, work, size, origin, random):
    regions = home.max() + 1
    residents, workers = np.bincount(home, size, regions), np.bincount(work, size, regions)
    infected = np.zeros_like(size)
    local = home == origin
    infected[local] = random.multivariate_hypergeometric(size[local], SEEDS)
    susceptible = size - infected
    recovery = -np.expm1(-MU * DT)
    peak = 0
    while total := infected.sum():
        peak = max(peak, total)
        at_home = np.bincount(home, infected, regions) / residents
        at_work = np.bincount(work, infected, regions) / workers
        new = random.binomial(susceptible, -np.expm1(-R0 * MU * DT / 2 * (at_home[home] + at_work[work])))
        infected += new - random.binomial(infected, recovery)
        susceptible -= new
    return {"attack_rate": 1 - susceptible.sum() / size.sum(), "peak_prevalence": peak / size.sum()}


def main():
    with open(sys.argv[2], encoding="utf-8") as file:
        population = {row["id"]: int(row["population"]) for row in csv.DictReader(file)}
    flows, ids = read_flows(sys.argv[1], list(population))
    flows = thresholded(flows).tocoo()
    shares = flows.data / np.bincount(flows.row, flows.data)[flows.row]
    size = np.rint(np.array(list(population.values()))[flows.row] * shares).astype(np.int64)
    random = np.random.default_rng(1)
    home, work = flows.row.astype(np.intp), flows.col.astype(np.intp)
    seconds, answers = timed(lambda: run(home, work, size, ids.index(sys.argv[3]), random), 10)
    print(json.dumps({"seconds": seconds, **answers}))


if __name__ == "__main__":
    main()
