package org.mobigraph.bench.claims;

import java.util.List;
import org.mobigraph.model.Workers;

/** Prints the table of docs/claims.md. */
public final class Claims {
    static final List<Trials> ALL = List.of(
            new StructureTrials(),
            new CommunityTrials(),
            new FlowFitTrials(),
            new SpreadTrials(),
            new CalibrationTrials(),
            new ScenarioTrials(),
            new ThresholdTrials());

    private Claims() {}

    /** Takes the number of trials in each world, a seed, and perhaps the start of some trials' class names. */
    public static void main(String[] args) {
        List<String> wanted = List.of(args).subList(2, args.length);
        System.out.println(Rates.heading());
        ALL.stream()
                .filter(trials -> wanted.isEmpty()
                        || wanted.stream().anyMatch(trials.getClass().getSimpleName()::startsWith))
                .forEach(trials -> Rates.of(
                                trials,
                                trials.worlds(),
                                Integer.parseInt(args[0]),
                                Integer.parseInt(args[1]),
                                Workers.allCores())
                        .lines()
                        .forEach(System.out::println));
    }
}
