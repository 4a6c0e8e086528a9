package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExpectedPercolationTest {
    @Test
    void theChanceOfASingleCaseInTheTown() {
        int runs = 40_000;
        assertThat(Stores.expected("town-percolation.csv")).isNotEmpty().allSatisfy(row -> {
            double exact = Double.parseDouble(row.getField("single_share"));
            Cli.Run run = Stores.real()
                    .run(
                            "percolate town --disease fixed --max-size 2 --contact % --theta % --runs % --format csv",
                            row.getField("contact"), row.getField("theta"), runs);
            assertThat(run.number("single_share")).isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / runs)));
        });
    }
}
