"""The amplified power law by SciPy's differential evolution, with its default settings.

"direct" takes the mean over caps as the formula has it, on a matrix of points and caps. "cumulative" uses the same
running sums as mobigraph.
"""
import json
import sys

import numpy as np
from scipy.optimize import differential_evolution

from common import timed

CAPS = 200


def survival(km, log_km, alpha, factor, p):
    steps = np.floor(log_km / np.log(factor)) + 1
    ratio = p * factor ** (alpha - 1)
    series = steps if abs(ratio - 1) < 1e-12 else (1 - ratio ** steps) / (1 - ratio)
    return (1 - p) * km ** (1 - alpha) * series + p ** steps


def fit(lengths, method, low, high, diameter):
    points = np.linspace(low, high, 1000)
    inside = np.sort(lengths[(lengths >= low) & (lengths <= diameter)])
    data = 1 - np.searchsorted(inside, points) / len(inside)
    caps = diameter / 2 * (1 + np.sqrt((np.arange(CAPS) + 0.5) / CAPS))
    km = np.concatenate([points, caps])
    log_km = np.log(km)
    first_above = np.searchsorted(caps, points)

    def score(parameters):
        both = survival(km, log_km, *parameters)
        at_points, at_caps = both[:1000], both[1000:]
        weights = 1 / (at_points[0] - at_caps) / CAPS
        if method == "direct":
            law = np.maximum(at_points[:, None] - at_caps, 0) @ weights
        else:
            sums = np.zeros((2, CAPS + 1))
            sums[:, :CAPS] = np.cumsum([weights[::-1], (weights * at_caps)[::-1]], axis=1)[:, ::-1]
            law = at_points * sums[0, first_above] - sums[1, first_above]
        return np.mean(2 * np.abs(law - data) / (law + data))

    return differential_evolution(score, [(1.01, 6), (1.05, 10), (0, 0.99)], seed=1).fun


def main():
    lengths = np.loadtxt(sys.argv[1], skiprows=1)
    seconds, smape = timed(lambda: fit(lengths, sys.argv[2], *map(float, sys.argv[3:])))
    print(json.dumps({"seconds": seconds, "smape": smape}))


if __name__ == "__main__":
    main()
