package org.mobigraph.analytics.internal.hotspots;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.analytics.Hotspots;
import org.mobigraph.analytics.Hotspots.Hotspot;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;

/** The tables of {@link Hotspots}. */
public record HotspotTables(Hotspots result, WeeklyCases cases, String whatIf) {
    public static final List<TableForm<HotspotTables, ?>> FORMS = List.of(hotspots(), weekly());

    private Stream<Hotspot> in(WeekId week) {
        return result.hotspots().stream().filter(each -> each.week().equals(week));
    }

    private double ofCircle(WeekId week, ToDoubleFunction<Hotspots.Circle> value) {
        return result.circles().stream()
                .filter(each -> each.week().equals(week))
                .mapToDouble(value)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static TableForm<HotspotTables, Hotspot> hotspots() {
        return TableForm.of("hotspots", "Each hotspot in each week.", (HotspotTables all) -> all.result.hotspots())
                .text("week", "The week.", Hotspot::week)
                .region("region", "The hotspot.", (all, each) -> all.result
                        .regions()
                        .get(each.region()))
                .number("cases", Unit.PERSONS, "Its new cases in the week.", Hotspot::cases)
                .number(
                        "incidence",
                        Unit.PER_100_000,
                        "The same by population.",
                        (all, each) -> all.cases.incidence(each.region(), each.week()))
                .number("growth", Unit.SHARE, "The cases over those of the week before, minus 1.", Hotspot::growth)
                .flag("new", "Whether it is a hotspot for the first time.", (all, each) -> each.isNew())
                .region(
                        "nearest",
                        "Of a new one: the nearest earlier hotspot.",
                        (all, each) ->
                                each.nearest() < 0 ? null : all.result.regions().get(each.nearest()))
                .number("km", Unit.KM, "The distance from that.", Hotspot::km)
                .number(
                        "effective_distance",
                        Unit.NONE,
                        "The least effective distance from an earlier hotspot.",
                        Hotspot::effectiveDistance)
                .whatIf(HotspotTables::whatIf)
                .brief(
                        "week",
                        "region_name",
                        "cases",
                        "incidence",
                        "growth",
                        "new",
                        "nearest_name",
                        "km",
                        "effective_distance");
    }

    private static TableForm<HotspotTables, WeekId> weekly() {
        return TableForm.of("weekly", "The cases and hotspots of each week.", (HotspotTables all) -> all.cases.weeks())
                .text("week", "The week.", week -> week)
                .number(
                        "cases",
                        Unit.PERSONS,
                        "New cases in all regions that are known.",
                        (all, week) -> IntStream.range(0, all.result.regions().size())
                                .mapToDouble(region -> all.cases.in(region, week))
                                .filter(Double::isFinite)
                                .sum())
                .count("hotspots", "The hotspots.", (all, week) ->
                        (double) all.in(week).count())
                .count("new_hotspots", "Those that are new.", (all, week) ->
                        (double) all.in(week).filter(Hotspot::isNew).count())
                .date("first_day", "The week's first day.", (all, week) -> all.cases.firstDay(week))
                .number(
                        "circle_km",
                        Unit.KM,
                        "The radius that holds 97 % of the trips leaving the hotspots of the week before.",
                        (all, week) -> all.ofCircle(week, Hotspots.Circle::km))
                .count(
                        "new_outside_circle",
                        "The new hotspots beyond it.",
                        (all, week) -> all.ofCircle(week, Hotspots.Circle::outside));
    }
}
