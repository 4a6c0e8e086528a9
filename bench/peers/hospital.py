"""The hospital model with ages: drawn with NumPy, or solved by SciPy's solve_ivp."""
import csv
import json
import sys

import numpy as np
from scipy import sparse
from scipy.integrate import solve_ivp

from common import read_flows, thresholded, timed

DT, SEEDS = 0.1, 100
# The compartments are S, two stages of E, I, H, R and W. These are the rates of leaving E to R.
RATES = np.array([2 / 3, 2 / 3, 1 / 5, 1 / 10, 1 / 240])[:, None, None]


class Hospital:
    def __init__(self, flows_file, regions_file, model_file, ages_file, contacts_file):
        with open(regions_file, encoding="utf-8") as file:
            population = {row["id"]: int(row["population"]) for row in csv.DictReader(file)}
        with open(model_file, encoding="utf-8") as file:
            self.model = json.load(file)
        flows, ids = read_flows(flows_file, list(population))
        flows = thresholded(flows)
        shares = sparse.diags(1 / flows.sum(1).A1) @ flows
        years = np.loadtxt(ages_file, delimiter=",", skiprows=1, usecols=1)
        ages = np.bincount(np.minimum(np.arange(len(years)) // 5, 15), years) / years.sum()
        contacts = np.loadtxt(contacts_file, delimiter=",")
        contacts = (contacts * ages[:, None] + contacts.T * ages) / (2 * ages[:, None])
        self.severe = np.array(self.model["transitions"][2]["to"]["H"])
        radius = max(np.linalg.eigvals(contacts * ages[:, None] / ages * (5 + self.severe)).real)
        self.contacts = (contacts * self.model["r0"] / radius / 2).T
        self.residents = np.outer(list(population.values()), ages)
        self.forms = [(shares.tocsr(), shares.T.tocsr()), (shares.toarray(), shares.T.toarray())]
        self.workers = shares.T @ self.residents
        self.home, self.work = min(self.forms, key=lambda form: timed(lambda: form[0] @ self.residents)[0])
        self.start = np.zeros((7, *self.residents.shape))
        self.start[1, ids.index(self.model["run"]["origin"])] = SEEDS * ages
        self.start[0] = self.residents - self.start[1]
        measure = self.model["measures"][0]
        self.spans = [(0, measure["from"], 1), (measure["from"], measure["until"], measure["transmission"]),
                      (measure["until"], self.model["run"]["days"], 1)]

    def force(self, people, factor):
        infectious = people[3] + 0.1 * people[4]
        return factor * (infectious / self.residents + self.home @ (self.work @ infectious / self.workers)) @ self.contacts

    @staticmethod
    def change(first, again, left, admitted):
        return np.stack([-first, first + again - left[0], left[0] - left[1], left[1] - left[2], admitted - left[3],
                         left[2] - admitted + left[3] - left[4], left[4] - again])

    def draw(self, random):
        people = np.rint(self.start).astype(np.int64)
        peak = 0
        for start, end, factor in self.spans:
            for _ in range(round((end - start) / DT)):
                force = self.force(people, factor * DT)
                left = random.binomial(people[1:6], RATES * DT)
                people += self.change(random.binomial(people[0], -np.expm1(-force)),
                                      random.binomial(people[6], -np.expm1(-0.6 * force)), left,
                                      random.binomial(left[2], self.severe))
                peak = max(peak, people[4].sum())
        return {"peak": float(peak), "final": float(people[0].sum())}

    def solve(self, tolerance):
        def rates(_, flat, factor):
            people = flat.reshape(self.start.shape)
            force, left = self.force(people, factor), RATES * people[1:6]
            return self.change(force * people[0], 0.6 * force * people[6], left, self.severe * left[2]).ravel()

        state, peak = self.start.ravel(), 0
        for start, end, factor in self.spans:
            days = solve_ivp(rates, (start, end), state, t_eval=np.arange(start, end + 1), args=(factor,),
                             rtol=tolerance, atol=100 * tolerance).y
            state = days[:, -1]
            peak = max(peak, days.reshape(7, -1, days.shape[1])[4].sum(0).max())
        return {"peak": peak, "final": state.reshape(7, -1)[0].sum()}


def main():
    model = Hospital(*sys.argv[2:])
    random = np.random.default_rng(1)
    # The same method and tolerances as the product's.
    seconds, answers = timed(lambda: model.solve(1e-6) if sys.argv[1] == "solve" else model.draw(random), 10)
    print(json.dumps({"seconds": seconds, **answers}))


if __name__ == "__main__":
    main()
