package org.mobigraph.epi.compartments.internal.dynamics;

import org.mobigraph.analytics.internal.Vectors;

/** The rates at which people move between compartments. */
record Equations(Disease disease, Force force, double[] flow) {
    void rates(Population now, Population rates) {
        Combinations.clear(rates.rows);
        double[][] forces = force.of(now);
        rates.renewal[1] = force.pressure();
        for (int layer = 0; layer < now.layers(); layer++) {
            addRates(now, layer, forces, rates);
        }
    }

    private void addRates(Population now, int layer, double[][] forces, Population rates) {
        for (int age = 0; age < disease.ages; age++) {
            for (int state = 0; state < disease.states; state++) {
                Disease.Way infection = disease.infections[state];
                Disease.Way stay = disease.stays[state];
                for (int stage = disease.first[state]; stage < disease.first[state + 1]; stage++) {
                    int row = disease.row(layer, stage, age);
                    if (infection != null) {
                        Combinations.multiply(now.people[row], forces[age], flow);
                        double sum = leave(infection, layer, row, flow, rates);
                        rates.tallyInfections(age, flow, sum, infection.rate());
                        rates.renewal[0] += infection.rate() * sum;
                    }
                    if (stay != null && stage + 1 < disease.first[state + 1]) {
                        Vectors.addScaled(now.people[row], -stay.rate(), rates.people[row]);
                        Vectors.addScaled(now.people[row], stay.rate(), rates.people[row + disease.ages]);
                    } else if (stay != null) {
                        leave(stay, layer, row, now.people[row], rates);
                    }
                }
            }
        }
    }

    /** At the way's rate times the counts, whose sum it gives. */
    private double leave(Disease.Way way, int layer, int row, double[] counts, Population rates) {
        int age = row % disease.ages;
        double sum = Vectors.sum(counts);
        Vectors.addScaled(counts, -way.rate(), rates.people[row]);
        for (int branch = 0; branch < way.to().length; branch++) {
            rates.enter(layer, way.to()[branch], age, counts, sum, way.rate() * way.shares()[age][branch]);
        }
        return sum;
    }
}
