package org.mobigraph.epi.sir;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The chain as the paper states it, with a coin for every person in every step. Slow, and plainly right. */
final class PlainSir {
    private PlainSir() {}

    /**
     * From one infected in the first region: the attack rate, the peak, its day, and the last region's arrival day or
     * −1.
     */
    static double[] run(int[][] people, double[] beta, double mu, double dt, SplittableRandom random) {
        int regions = people.length;
        int[][] susceptible = Arrays.stream(people).map(int[]::clone).toArray(int[][]::new);
        int[][] infected = new int[regions][regions];
        int job = 0;
        for (int person = random.nextInt(sum(people[0])); person >= people[0][job]; job++) {
            person -= people[0][job];
        }
        susceptible[0][job]--;
        infected[0][job]++;
        double population = total(people);
        double[] outcome = {0, 0, 0, -1};
        for (int step = 0; total(infected) > 0; step++) {
            if (total(infected) / population > outcome[1]) {
                outcome[1] = total(infected) / population;
                outcome[2] = step * dt;
            }
            if (outcome[3] < 0 && sum(infected[regions - 1]) > 0.001 * sum(people[regions - 1])) {
                outcome[3] = step * dt;
            }
            double[] atHome = IntStream.range(0, regions)
                    .mapToDouble(i -> (double) sum(infected[i]) / sum(people[i]))
                    .toArray();
            double[] atWork = IntStream.range(0, regions)
                    .mapToDouble(j -> (double) column(infected, j) / column(people, j))
                    .toArray();
            for (int i = 0; i < regions; i++) {
                for (int j = 0; j < regions; j++) {
                    int ill = heads(
                            susceptible[i][j],
                            1 - Math.exp(-dt * (beta[i] * atHome[i] + beta[j] * atWork[j]) / 2),
                            random);
                    infected[i][j] += ill - heads(infected[i][j], 1 - Math.exp(-mu * dt), random);
                    susceptible[i][j] -= ill;
                }
            }
        }
        outcome[0] = (population - total(susceptible)) / population;
        return outcome;
    }

    private static int heads(int coins, double probability, SplittableRandom random) {
        int heads = 0;
        for (int coin = 0; coin < coins; coin++) {
            heads += random.nextDouble() < probability ? 1 : 0;
        }
        return heads;
    }

    private static int sum(int[] row) {
        return Arrays.stream(row).sum();
    }

    private static int column(int[][] rows, int column) {
        return Arrays.stream(rows).mapToInt(row -> row[column]).sum();
    }

    private static int total(int[][] rows) {
        return Arrays.stream(rows).mapToInt(PlainSir::sum).sum();
    }
}
