package org.mobigraph.bench.claims;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.model.Workers;

/** How often each claim's outcome happened in each world. */
final class Rates {
    private final Map<Row, Map<World, Count>> rows = new LinkedHashMap<>();

    /** A line of the table. */
    record Row(String claim, Outcome.Kind kind) {}

    /** So many times in so many trials. {@code excused} counts the misses that the finding had warned of. */
    record Count(int happened, int excused, int trials) {
        static Count of(Outcome outcome) {
            return new Count(outcome.happened() ? 1 : 0, !outcome.happened() && outcome.doubted() ? 1 : 0, 1);
        }

        Count plus(Count other) {
            return new Count(happened + other.happened, excused + other.excused, trials + other.trials);
        }

        double inHundred() {
            return 100.0 * (happened + excused) / trials;
        }
    }

    /** Trial k of a world has the same data whatever the number of trials or threads. */
    @SuppressWarnings("EnumOrdinal")
    static Rates of(Trials trials, List<World> worlds, int count, int seed, Workers workers) {
        Rates rates = new Rates();
        for (World world : worlds) {
            workers.inOrder(
                    world.label(),
                    count,
                    trial -> trials.run(world, new Dice(((long) seed << 40) + ((long) world.ordinal() << 32) + trial)),
                    outcomes -> outcomes.forEach(outcome -> rates.add(world, outcome)));
        }
        return rates;
    }

    private void add(World world, Outcome outcome) {
        rows.computeIfAbsent(new Row(outcome.claim(), outcome.kind()), row -> new EnumMap<>(World.class))
                .merge(world, Count.of(outcome), Count::plus);
    }

    /** Each row over all its worlds. */
    Map<Row, Count> totals() {
        Map<Row, Count> totals = new LinkedHashMap<>();
        rows.forEach((row, worlds) -> worlds.values().forEach(count -> totals.merge(row, count, Count::plus)));
        return totals;
    }

    private static boolean fails(Row row, Count count) {
        return count.inHundred() < row.kind.least || count.inHundred() > row.kind.most;
    }

    static String heading() {
        return "| Claim | In 100 | "
                + Stream.of(World.values()).map(World::label).collect(Collectors.joining(" | ")) + " |\n"
                + "|---".repeat(2 + World.values().length) + "|";
    }

    /** Markdown, with the rates that miss their bound in bold, and those without any excuse in brackets. */
    List<String> lines() {
        return rows.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<Row, Map<World, Count>> row) ->
                                rows.keySet().stream().map(Row::claim).toList().indexOf(row.getKey().claim))
                        .thenComparing(row -> row.getKey().kind))
                .map(row -> "| " + row.getKey().claim + " | " + row.getKey().kind.words + " | "
                        + Stream.of(World.values())
                                .map(world -> cell(row.getKey(), row.getValue().get(world)))
                                .collect(Collectors.joining(" | "))
                        + " |")
                .toList();
    }

    private static String cell(Row row, @Nullable Count count) {
        return count == null
                ? ""
                : String.format(Locale.ROOT, fails(row, count) ? "**%.0f**" : "%.0f", count.inHundred())
                        + (count.excused == 0 ? "" : " (" + Math.round(100.0 * count.happened / count.trials) + ")");
    }
}
