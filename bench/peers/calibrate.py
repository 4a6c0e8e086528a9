"""The model 'reported' fitted to weekly cases, by SciPy's L-BFGS-B around solve_ivp, from eight starts."""
import json
import sys

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import minimize
from scipy.stats import nbinom, qmc

from common import timed

REPORTING = 0.1


def thresholded(flows):
    return np.where(flows < 5, 0, flows)


def traffic(flows):
    between = thresholded(flows) * (1 - np.eye(len(flows)))
    return between.sum(0) + between.sum(1)


def main():
    data = np.load(sys.argv[1])
    people, flows = data["people"], data["flows"]
    cases = data["cases"][:len(flows)]
    normal = traffic(flows[0])
    kappas = [np.divide(traffic(week), normal, out=np.ones(len(people)), where=normal > 0) for week in flows]
    shares = [kept + np.diag(kept.sum(1) == 0) for kept in map(thresholded, flows)]
    shares = [kept / kept.sum(1, keepdims=True) for kept in shares]
    seeds = (cases[0] + 0.5) / (cases[0] + 0.5).sum()

    def rates(_, flat, mixing):
        susceptible, exposed, infectious, waiting, _ = flat.reshape(5, -1)
        new = susceptible * (mixing @ infectious)
        return np.concatenate([-new, new - exposed / 3, exposed / 3 - infectious / 5, infectious / 5 - waiting / 3, waiting / 3])

    def loss(values):
        r0, infected, k = np.exp(values[[0, 2, 3]])
        state = np.concatenate([people - infected * seeds, infected * seeds, np.zeros(3 * len(people))])
        reported = [0]
        for share, kappa in zip(shares, kappas):
            factors = r0 / 5 / 2 * kappa ** values[1]
            mixing = np.diag(factors / people) + (share * (factors / (people @ share))) @ share.T
            state = solve_ivp(rates, (0, 7), state, args=(mixing,), rtol=1e-6, atol=1e-4).y[:, -1]
            reported.append(state[-len(people):].sum())
        means = np.maximum(1e-4, REPORTING * np.diff(reported))
        return -nbinom.logpmf(cases.sum(1), k, k / (k + means)).sum()

    middle = np.array([np.log(2.5), 1, np.log(cases[0].sum() / REPORTING), np.log(11)])
    starts = middle + (qmc.Halton(4, scramble=False).random(9)[1:] - 0.5) * [1.6, 1.8, 1.6, 0]
    bounds = [(-3, 3.9), (0, 10), (-7, 13), (-6, 20)]
    seconds, best = timed(lambda: min(minimize(loss, start, method="L-BFGS-B", bounds=bounds,
                                               options={"eps": 1e-6, "ftol": 1e-7}).fun for start in starts))
    print(json.dumps({"seconds": seconds, "log_likelihood": -best}))


if __name__ == "__main__":
    main()
