package org.mobigraph.epi.compartments.internal.summary;

import java.util.Arrays;
import org.mobigraph.analytics.internal.Vectors;
import org.mobigraph.epi.compartments.internal.runs.Ensemble;
import org.mobigraph.epi.compartments.internal.runs.RunResult;
import org.mobigraph.epi.compartments.internal.runs.RunResult.Outcome;
import org.mobigraph.epi.internal.Mean;
import org.mobigraph.model.internal.text.Words;

/**
 * One scenario against the first, in a sentence. Runs are compared in pairs where the same ones take off in both, and
 * else the share that dies out and the size of the others are compared apart.
 */
record ScenarioContrast(Study study, Takeoffs first, Takeoffs other) {
    /** An epidemic with more than this share of its peak left is not over. */
    private static final double GOING_ON = 0.05;

    static String inWords(Study study, Ensemble ensemble) {
        return new ScenarioContrast(study, Takeoffs.of(study.first()), Takeoffs.of(ensemble)).inWords();
    }

    private String inWords() {
        String start = "Against '" + first.ensemble().scenario() + "', '"
                + other.ensemble().scenario() + "' ";
        if (Arrays.equals(first.runs(), other.runs())) {
            return start + paired(first.isMixed() ? " in the runs that take off" : "");
        }
        double[] deaths = other.deaths();
        Vectors.addScaled(first.deaths(), -1, deaths);
        String dying = start + "has " + other.shareDiedOut() + " of its runs die out, and not " + first.shareDiedOut()
                + (Mean.of(Arrays.stream(deaths)).mayBeZero() ? ", which may be chance" : "");
        if (first.allDiedOut() || other.allDiedOut()) {
            return dying + (other.allDiedOut() ? putOff() : ".");
        }
        Mean all = infections(first);
        Mean averted = all.minus(infections(other));
        return dying + "; of an epidemic that takes off, it "
                + change(averted, SimulationWords.people(Math.abs(averted.value())), all.value(), "");
    }

    private Mean infections(Takeoffs runs) {
        return Mean.of(Arrays.stream(runs.each(study.infections(), Outcome::entered)));
    }

    private String paired(String where) {
        double[] averted = first.among(other.ensemble().below(first.ensemble(), study.infections(), Outcome::entered));
        double all = infections(first).value();
        if (Arrays.stream(averted).allMatch(count -> Math.abs(count) <= 1e-5 * all)) {
            return "makes no difference to the number of infections.";
        }
        Mean mean = Mean.of(Arrays.stream(averted));
        return change(mean, SimulationWords.range(Vectors.scaled(averted, mean.value() > 0 ? 1 : -1)), all, where);
    }

    private String change(Mean averted, String amount, double all, String where) {
        boolean drawn = !study.setup().options().deterministic();
        return (averted.value() > 0 ? "averts " : "adds ") + amount + " infections" + where + ", or "
                + Words.percent(Math.abs(averted.value()) / all)
                + (averted.mayBeZero() || (drawn && Double.isNaN(averted.error()))
                        ? ", which may be chance."
                        : averted.value() > 0 ? putOff() : ".");
    }

    private String putOff() {
        int row = study.infections();
        double left = other.mean(row, Outcome::last);
        if (left > Math.max(1, GOING_ON * other.mean(row, Outcome::peak))
                || (left >= 1 && other.mostly(ScenarioContrast::isGrowing))) {
            return "; but its epidemic is not over by the last day, so some are only put off.";
        }
        return other.mostly(run -> run.aftermath().couldRebound())
                ? "; but without its measures an epidemic could grow again after the last day, so some may be"
                        + " only put off."
                : ".";
    }

    /** Over the last week, as one day of a drawn run is noisy. */
    private static boolean isGrowing(RunResult run) {
        double[] daily = run.reproduction();
        return Arrays.stream(daily, Math.max(0, daily.length - 7), daily.length)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0)
                > 1;
    }
}
