package org.mobigraph.analytics.communities.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.communities.CommunityOptions;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;

/**
 * The communities of the weeks that were asked for.
 *
 * @param standard what the first of them is compared with: the reference, else the week before; null if there is
 * neither
 */
public record CommunityStudy(
        FlowSeries series,
        CommunityOptions options,
        List<WeekCommunities> weeks,
        @Nullable WeekCommunities standard,
        Lineage lineage) {
    public static CommunityStudy of(FlowSeries series, CommunityOptions options, Workers workers) {
        List<WeekId> all = series.weeks().stream().map(Week::id).toList();
        List<WeekId> asked = options.week() == null
                ? all
                : List.of(series.week(options.week()).id());
        WeekId reference = options.reference();
        List<WeekCommunities> weeks = workers.map(
                "Finding communities",
                asked,
                week -> WeekCommunities.of(
                        series, week, reference, options, Math.max(1, workers.threads() / asked.size())));
        int position = all.indexOf(asked.get(0));
        WeekCommunities standard = reference != null
                ? WeekCommunities.of(
                        series,
                        reference,
                        null,
                        options.withNetwork(options.network().observed()),
                        workers.threads())
                : position > 0
                        ? WeekCommunities.of(series, all.get(position - 1), null, options, workers.threads())
                        : null;
        Lineage lineage = new Lineage();
        if (reference != null && standard != null && !asked.contains(reference)) {
            lineage.add(reference, standard.partition());
        }
        weeks.forEach(week -> lineage.add(week.week(), week.partition()));
        return new CommunityStudy(series, options, weeks, standard, lineage);
    }

    Regions regions() {
        return series.regions();
    }

    /** With the reference week, else with the week before. */
    double similarity(WeekCommunities week) {
        int position = weeks.indexOf(week);
        WeekCommunities other = options.reference() != null || position == 0 ? standard : weeks.get(position - 1);
        return other == null ? Double.NaN : week.partition().similarity(other.partition());
    }
}
