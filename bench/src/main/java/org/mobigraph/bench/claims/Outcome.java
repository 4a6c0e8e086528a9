package org.mobigraph.bench.claims;

import java.util.stream.Stream;
import org.mobigraph.model.Result;

/** Whether, on one data set, a verdict was given or an interval held the truth.
 *
 * @param doubted whether the finding itself said that the interval may be too narrow
 */
record Outcome(String claim, Kind kind, boolean happened, boolean doubted) {
    Outcome(String claim, Kind kind, boolean happened) {
        this(claim, kind, happened, false);
    }

    Outcome doubtedIf(boolean said) {
        return new Outcome(claim, kind, happened, said);
    }

    /** What is counted, and the rates in 100 that are good enough. */
    enum Kind {
        FALSE("said when false", 0, 8),
        POWER("said when true", 0, 100),
        INTERVAL("95 % interval holds", 90, 100),
        BAND("90 % band holds", 83, 100);

        final String words;
        final int least;
        final int most;

        Kind(String words, int least, int most) {
            this.words = words;
            this.least = least;
            this.most = most;
        }
    }

    static Outcome verdict(String claim, boolean isTrue, boolean said) {
        return new Outcome(claim, isTrue ? Kind.POWER : Kind.FALSE, said);
    }

    /** An interval that is missing does not hold the truth. */
    static Outcome interval(String claim, double low, double truth, double high) {
        return new Outcome(claim, Kind.INTERVAL, low <= truth && truth <= high);
    }

    /** Whether a finding has some words, and not the doubt that would take them back. */
    static boolean says(Result result, String words, String... doubts) {
        return result.findings().stream()
                .anyMatch(
                        finding -> finding.contains(words) && Stream.of(doubts).noneMatch(finding::contains));
    }
}
