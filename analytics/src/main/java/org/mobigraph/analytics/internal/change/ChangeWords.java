package org.mobigraph.analytics.internal.change;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.mobigraph.analytics.ChangeOptions;
import org.mobigraph.analytics.ChangeOptions.Breakdown;
import org.mobigraph.analytics.ChangeSeries;
import org.mobigraph.analytics.MobilityChange;
import org.mobigraph.analytics.internal.caveats.Caveats;
import org.mobigraph.model.Region;
import org.mobigraph.model.SelfFlows;
import org.mobigraph.model.internal.text.Advice;
import org.mobigraph.model.internal.text.Words;

/** A mobility change in plain sentences. */
public final class ChangeWords {
    private final MobilityChange change;
    private final ChangeOptions options;

    public ChangeWords(MobilityChange change) {
        this.change = change;
        options = change.options();
    }

    public List<String> findings() {
        OptionalInt extreme = change.total().extremeDay();
        if (extreme.isEmpty()) {
            return List.of("No seven days in a row hold five values, so there is no seven-day mean.");
        }
        int day = extreme.getAsInt();
        if (Stream.concat(Stream.of(change.total(), change.betweenRegions()), change.by(Breakdown.REGION).stream())
                .allMatch(part -> part.extremeDay().stream().allMatch(at -> Words.isUnseen(part.smoothed(at))))) {
            return List.of("Against the baseline " + options.baseline()
                    + ", the seven-day mean of trips stayed the same throughout.");
        }
        List<String> findings = new ArrayList<>();
        findings.add("Against the baseline " + options.baseline() + ", mobility changed most around "
                + change.days().get(day) + ": trips "
                + Words.movement(change.total().smoothed(day)) + " in the seven-day mean.");
        if (options.selfFlows() == SelfFlows.INCLUDE) {
            change.betweenRegions()
                    .extremeDay()
                    .ifPresent(at -> findings.add("Trips between regions changed most around "
                            + change.days().get(at) + ", when they "
                            + Words.movement(change.betweenRegions().smoothed(at)) + "."));
        }
        List<ChangeSeries> bands = knownOn(Breakdown.DISTANCE, day);
        if (bands.size() > 1) {
            findings.add("Around " + change.days().get(day) + ", trips of " + describe(bands.get(0), day)
                    + ", and trips of " + describe(bands.get(bands.size() - 1), day) + ".");
        }
        List<ChangeSeries> places = knownOn(Breakdown.REGION, day).stream()
                .sorted(Comparator.comparingDouble(place -> place.smoothed(day)))
                .toList();
        if (places.size() > 1
                && !Words.isUnseen(places.get(0).smoothed(day)
                        - places.get(places.size() - 1).smoothed(day))) {
            findings.add("At the two extremes, trips from " + describe(places.get(0), day) + " and trips from "
                    + describe(places.get(places.size() - 1), day) + ".");
        }
        return findings;
    }

    private List<ChangeSeries> knownOn(Breakdown breakdown, int day) {
        return change.by(breakdown).stream()
                .filter(part -> Double.isFinite(part.smoothed(day)))
                .toList();
    }

    private static String describe(ChangeSeries part, int day) {
        return part.label() + " " + Words.movement(part.smoothed(day));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Set<DayOfWeek> lacking = EnumSet.allOf(DayOfWeek.class);
        change.days().stream().filter(options.baseline()::contains).forEach(day -> lacking.remove(day.getDayOfWeek()));
        if (!lacking.isEmpty()) {
            warnings.add("The baseline has no "
                    + Words.all(lacking.stream().map(Words::weekday).toList())
                    + ", so the change is missing on those weekdays. Widen ‹baseline› to a full week.");
        }
        warnings.addAll(change.regions().distanceWarnings());
        if (change.regions().hasDistances() && !change.gap().isKnown()) {
            warnings.add("The baseline has trips on only one side of " + Words.exact(options.splitKm())
                    + " km, so the short-long gap is missing. Choose another ‹splitKm›.");
        }
        if (options.by() == Breakdown.GROUP) {
            List<String> loose = change.regions().list().stream()
                    .filter(region -> region.group() == null)
                    .map(Region::name)
                    .toList();
            if (!loose.isEmpty()) {
                warnings.add(
                        change.by(Breakdown.GROUP).isEmpty()
                                ? "The regions have no groups, so only the total is shown. "
                                        + Advice.addToRegions("them")
                                : "These regions are in no group: " + Words.some(loose) + ".");
            }
        }
        change.betweenRegions().extremeDay().stream()
                .filter(day ->
                        change.total().smoothed(day) * change.betweenRegions().smoothed(day) < 0)
                .forEach(day -> warnings.add(
                        Caveats.movingApart("around " + change.days().get(day))));
        return warnings;
    }
}
