package org.mobigraph.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.text.Words;

/**
 * What holds for a data set whatever the analysis: how its flows count, and where it comes from. Each is optional. An
 * option of a single run, or a model file's own word, goes before a setting.
 */
public final class DatasetSettings {
    public static final DatasetSettings NONE = new DatasetSettings(null, null, Set.of(), null);

    private final @Nullable SelfFlows selfFlows;
    private final @Nullable Double threshold;
    private final SortedSet<LocalDate> holidays;
    private final @Nullable String source;

    private DatasetSettings(
            @Nullable SelfFlows selfFlows,
            @Nullable Double threshold,
            Set<LocalDate> holidays,
            @Nullable String source) {
        this.selfFlows = selfFlows;
        this.threshold = threshold;
        this.holidays = Collections.unmodifiableSortedSet(new TreeSet<>(holidays));
        this.source = source;
    }

    public Optional<SelfFlows> selfFlows() {
        return Optional.ofNullable(selfFlows);
    }

    public Optional<Double> threshold() {
        return Optional.ofNullable(threshold);
    }

    public SortedSet<LocalDate> holidays() {
        return holidays;
    }

    /** A line that credits the data, as reports print it. */
    public Optional<String> source() {
        return Optional.ofNullable(source);
    }

    public DatasetSettings withSelfFlows(@Nullable SelfFlows choice) {
        return new DatasetSettings(choice, threshold, holidays, source);
    }

    public DatasetSettings withThreshold(@Nullable Double trips) {
        if (trips != null) {
            Checks.notNegative("‹threshold›", trips);
        }
        return new DatasetSettings(selfFlows, trips, holidays, source);
    }

    public DatasetSettings withHolidays(Set<LocalDate> days) {
        return new DatasetSettings(selfFlows, threshold, days, source);
    }

    /** A blank line is none. */
    public DatasetSettings withSource(@Nullable String line) {
        return new DatasetSettings(
                selfFlows, threshold, holidays, line == null || line.isBlank() ? null : line.strip());
    }

    /** The rules, with these settings in place of theirs. */
    public NetworkOptions applyTo(NetworkOptions rules) {
        return rules.withSelfFlows(selfFlows().orElse(rules.selfFlows()))
                .withThreshold(threshold().orElse(rules.threshold()))
                .withHolidays(holidays.isEmpty() ? rules.holidays() : holidays);
    }

    /** A phrase for each that is set, such as "self-flows excluded". */
    public List<String> inWords() {
        List<String> phrases = new ArrayList<>();
        selfFlows().ifPresent(choice -> phrases.add("self-flows " + Words.keyword(choice) + "d"));
        threshold().ifPresent(trips -> phrases.add("a threshold of " + Words.exact(trips)));
        if (!holidays.isEmpty()) {
            phrases.add(Words.count(holidays.size(), "holiday") + " left out");
        }
        source().ifPresent(line -> phrases.add("the source '" + line + "'"));
        return phrases;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DatasetSettings that
                && selfFlows == that.selfFlows
                && Objects.equals(threshold, that.threshold)
                && holidays.equals(that.holidays)
                && Objects.equals(source, that.source);
    }

    @Override
    public int hashCode() {
        return Objects.hash(selfFlows, threshold, holidays, source);
    }

    @Override
    public String toString() {
        return inWords().toString();
    }
}
