"""The production-constrained gravity model as a Poisson GLM in statsmodels, with a dummy for each origin."""
import csv
import json
import sys

import numpy as np
import statsmodels.api as sm

from common import read_flows, timed

EARTH_KM = 6371.0088


def main():
    with open(sys.argv[2], encoding="utf-8") as file:
        regions = list(csv.DictReader(file))
    flows = read_flows(sys.argv[1], [region["id"] for region in regions])[0].toarray()
    people, lat, lon = (np.array([float(region[key]) for region in regions]) for key in ("population", "lat", "lon"))
    origin, destination = np.nonzero(~np.eye(len(regions), dtype=bool))
    lat, lon = np.radians(lat), np.radians(lon)
    km = 2 * EARTH_KM * np.arcsin(np.sqrt(
        np.sin((lat[origin] - lat[destination]) / 2) ** 2
        + np.cos(lat[origin]) * np.cos(lat[destination]) * np.sin((lon[origin] - lon[destination]) / 2) ** 2))
    design = np.column_stack([np.log(people[destination]), -np.log(km), np.eye(len(regions))[origin]])
    seconds, fit = timed(lambda: sm.GLM(flows[origin, destination], design, family=sm.families.Poisson()).fit())
    print(json.dumps({"seconds": seconds, "destination_exponent": fit.params[0], "decay": fit.params[1]}))


if __name__ == "__main__":
    main()
