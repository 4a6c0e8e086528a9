package org.mobigraph.epi.compartments.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.country.Country;

/**
 * The force of infection on each age and home region:
 *
 * <pre>
 * work(j,b)  = Σ_k p(k,j)·X(k,b) / Σ_k p(k,j)·N(k,b)
 * force(i,a) = β/2 · Σ_b [ f(i)·C_i(a,b)·X(i,b)/N(i,b) + Σ_j p(i,j)·f(j)·C_j(a,b)·work(j,b) ]
 * </pre>
 *
 * A measure on contacts acts where they take place. The cost is O(links · ages). On a dense network whose regions share
 * their ages and contacts, the way to work and back is one matrix, which is quicker.
 */
final class Force {
    /** How many entries of a dense matrix cost as much as one link. */
    private static final int DENSE_ADVANTAGE = 8;

    private static final int FEWEST_DENSE_AGES = 4;

    private final Country country;
    private final Disease disease;
    private final Commuting commuting;
    private final boolean mayBeDense;
    private final double[][] residents;
    private final double[][] perResident;
    private final double[][] infectious;
    private final double[][] present;
    private final double[][] mixed;
    private final double[][] atWork;
    private final double[][] force;
    private final List<Mixing> mixings = new ArrayList<>();
    private double[][] perWorker = new double[0][];
    private double season = 1;

    /** From each region's share of infectious people to each region's exposure; empty unless it is used. */
    private double[][] roundTrip = new double[0][];

    /** Contacts, with each region's factor on them, β/2 included. */
    private record Mixing(double[][] contacts, double[] factors) {}

    Force(Country country, Disease disease) {
        this.country = country;
        this.disease = disease;
        commuting = new Commuting(country.commuters());
        int regions = country.regions();
        mayBeDense = disease.ages >= FEWEST_DENSE_AGES
                && country.ages().areUniform()
                && (long) regions * regions < (long) DENSE_ADVANTAGE * commuting.links();
        residents = Arrays.stream(country.ages().shares())
                .map(shares -> IntStream.range(0, regions)
                        .mapToDouble(region -> shares[region] * country.population()[region])
                        .toArray())
                .toArray(double[][]::new);
        perResident = reciprocals(residents);
        infectious = new double[disease.ages][regions];
        present = new double[disease.ages][regions];
        mixed = new double[disease.ages][regions];
        atWork = new double[disease.ages][regions];
        force = new double[disease.ages][regions];
    }

    private static double[][] reciprocals(double[][] rows) {
        double[][] reciprocals = new double[rows.length][rows[0].length];
        for (int row = 0; row < rows.length; row++) {
            for (int at = 0; at < rows[row].length; at++) {
                reciprocals[row][at] = rows[row][at] > 0 ? 1 / rows[row][at] : 0;
            }
        }
        return reciprocals;
    }

    double[][] residents() {
        return residents;
    }

    void set(Conditions now) {
        commuting.set(now.phase(), now.travel());
        double[][] workers = new double[disease.ages][country.regions()];
        commuting.toWork(residents, workers);
        perWorker = reciprocals(workers);
        double[] factors = Vectors.scaled(now.transmission(), disease.beta / 2);
        double[][] everywhere = new double[disease.ages][disease.ages];
        mixings.clear();
        mixings.add(new Mixing(everywhere, factors));
        for (int setting = 0; setting < now.contacts().length; setting++) {
            double[] own = now.contacts()[setting];
            double[][] contacts = country.ages().contacts().get(setting);
            if (Arrays.stream(own).allMatch(factor -> factor == own[0])) {
                IntStream.range(0, disease.ages)
                        .forEach(age -> Vectors.addScaled(contacts[age], own[0], everywhere[age]));
            } else {
                mixings.add(new Mixing(contacts, Vectors.product(own, factors)));
            }
        }
        roundTrip = mayBeDense && mixings.size() == 1 ? roundTrip(factors) : new double[0][];
    }

    private double[][] roundTrip(double[] factors) {
        double[][] homes = commuting.dense();
        double[][] weights = new double[factors.length][factors.length];
        double[][] roundTrip = new double[factors.length][factors.length];
        for (int source = 0; source < factors.length; source++) {
            for (int work = 0; work < factors.length; work++) {
                weights[source][work] = homes[work][source] * residents[0][source] * perWorker[0][work] * factors[work];
            }
            roundTrip[source][source] = factors[source];
        }
        Combinations.add(weights, homes, roundTrip);
        return roundTrip;
    }

    /** By age, then region. The arrays are reused. */
    double[][] of(Population now) {
        Combinations.clear(infectious);
        Combinations.clear(force);
        for (int state = 0; state < disease.states; state++) {
            for (int layer = 0; layer < now.layers() && disease.weights[state] > 0; layer++) {
                for (int row = now.firstRow(layer, state); row < now.firstRow(layer, state + 1); row++) {
                    Vectors.addScaled(now.people[row], disease.weights[state], infectious[row % disease.ages]);
                }
            }
        }
        for (int age = 0; age < disease.ages; age++) {
            Combinations.multiply(infectious[age], perResident[age], present[age]);
        }
        Combinations.clear(atWork);
        if (roundTrip.length > 0) {
            Combinations.add(present, roundTrip, atWork);
            Combinations.add(mixings.get(0).contacts, atWork, force);
            return inSeason();
        }
        meet(force);
        Combinations.clear(present);
        commuting.toWork(infectious, present);
        for (int age = 0; age < disease.ages; age++) {
            Combinations.multiply(present[age], perWorker[age], present[age]);
        }
        meet(atWork);
        commuting.toHome(atWork, force);
        return inSeason();
    }

    /** Apart from the conditions, as it changes daily and they are costly to set. */
    void setSeason(double factor) {
        season = factor;
    }

    private double[][] inSeason() {
        for (int age = 0; age < disease.ages && season != 1; age++) {
            for (int region = 0; region < force[age].length; region++) {
                force[age][region] *= season;
            }
        }
        return force;
    }

    /** Adds the force that those present exert in each place. */
    private void meet(double[][] target) {
        for (Mixing mixing : mixings) {
            Combinations.clear(mixed);
            Combinations.add(mixing.contacts, present, mixed);
            for (int age = 0; age < disease.ages; age++) {
                Combinations.addProduct(mixed[age], mixing.factors, target[age]);
            }
        }
    }

    /** At the last force taken: the whole infectious periods that pass in a day. Infections over this are R(t). */
    double pressure() {
        double pressure = 0;
        for (int age = 0; age < disease.ages; age++) {
            pressure +=
                    disease.infectiousDays[age] > 0 ? Vectors.sum(infectious[age]) / disease.infectiousDays[age] : 0;
        }
        return pressure;
    }
}
