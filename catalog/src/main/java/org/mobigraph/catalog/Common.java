package org.mobigraph.catalog;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.epi.Runs;
import org.mobigraph.model.BadInputException;

/** The options that analyses of any kind share. */
public final class Common {
    public static final Option<String> DATASET =
            Option.of("dataset", "NAME", String.class, "The data set.").required();
    public static final Option<Integer> THREADS = Option.of(
                    "threads", "N", Integer.class, "How many threads work. Results do not depend on it.")
            .within(Range.POSITIVE)
            .without("all cores")
            .in(Group.RUNNING);
    public static final Option<Long> SEED = Option.of("seed", "N", Long.class, "The same seed gives the same bytes.")
            .orElse(Runs.DEFAULT_SEED)
            .in(Group.RUNNING);
    public static final Option<Integer> RUNS =
            Option.of("runs", "N", Integer.class, "How many runs to make.").within(Range.between(1, 1e8));
    public static final Option<Integer> RUN = Option.of(
                    "run", "K", Integer.class, "Replay only this run, numbered from 1 as in the table 'runs'.")
            .within(Range.between(1, 1e9))
            .in(Group.MORE);

    private Common() {}

    public static Runs runs(Call call, int byDefault) {
        call.ignoreIf(call.isGiven(RUN), "‹run› replays one run", RUNS);
        long seed = call.get(SEED);
        return call.find(RUN)
                .map(run -> Runs.replay(seed, run))
                .orElseGet(() -> Runs.of(seed, call.find(RUNS).orElse(byDefault)));
    }

    /** Some numbers by name, with those of an option whose values are NAME=NUMBER laid over them. */
    public static Map<String, Double> numbersByName(
            Call call, Option<List<String>> option, Map<String, Double> others) {
        Map<String, Double> numbers = new TreeMap<>(others);
        for (String text : call.get(option)) {
            if (!text.matches(".+=-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
                throw new BadInputException("‹" + option.key() + "› takes " + option.label() + ", not '" + text + "'.");
            }
            numbers.put(
                    text.substring(0, text.lastIndexOf('=')),
                    Double.parseDouble(text.substring(text.lastIndexOf('=') + 1)));
        }
        return numbers;
    }

    /** An analysis's own options, and then shared ones that it has not described itself. */
    public static List<Option<?>> followedBy(List<Option<?>> shared, Option<?>... own) {
        Set<Option<?>> all = new LinkedHashSet<>(List.of(own));
        all.addAll(shared);
        return List.copyOf(all);
    }
}
