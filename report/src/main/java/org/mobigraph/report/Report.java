package org.mobigraph.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.analytics.Contacts;
import org.mobigraph.analytics.Hotspots;
import org.mobigraph.analytics.Lockdown;
import org.mobigraph.analytics.MobilityChange;
import org.mobigraph.analytics.Paths;
import org.mobigraph.analytics.Weeks;
import org.mobigraph.analytics.communities.Communities;
import org.mobigraph.analytics.flows.FlowFits;
import org.mobigraph.analytics.ranks.Ranks;
import org.mobigraph.analytics.trips.TripFits;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.ScenarioComparison;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.epi.travel.CityAndVillage;
import org.mobigraph.epi.travel.RegionTravel;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.epidemics.CalibrationSections;
import org.mobigraph.report.internal.epidemics.ContactsSections;
import org.mobigraph.report.internal.epidemics.HotspotSections;
import org.mobigraph.report.internal.epidemics.PercolationSections;
import org.mobigraph.report.internal.epidemics.RestrictionSections;
import org.mobigraph.report.internal.epidemics.SimulationSections;
import org.mobigraph.report.internal.epidemics.SirSections;
import org.mobigraph.report.internal.epidemics.SpreadSections;
import org.mobigraph.report.internal.maps.MapChart;
import org.mobigraph.report.internal.networks.ChangeSections;
import org.mobigraph.report.internal.networks.ComparisonSections;
import org.mobigraph.report.internal.networks.PathsSections;
import org.mobigraph.report.internal.networks.WeeksSections;
import org.mobigraph.report.internal.page.HtmlPage;
import org.mobigraph.report.internal.structure.CommunitySections;
import org.mobigraph.report.internal.structure.FlowFitSections;
import org.mobigraph.report.internal.structure.RankSections;
import org.mobigraph.report.internal.travel.TravelSections;
import org.mobigraph.report.internal.travel.TripFitSections;

/** A result as one self-contained HTML page, which leads with the findings and makes no request to anywhere. */
public final class Report {
    private static final List<Page<?>> PAGES = List.of(
            new Page<>(Weeks.class, Report::of),
            new Page<>(Comparison.class, Report::of),
            new Page<>(MobilityChange.class, Report::of),
            new Page<>(Paths.class, Report::of),
            new Page<>(Lockdown.class, Report::of),
            new Page<>(
                    Communities.class,
                    (source, found) -> new Report(
                            source + ": communities of regions", found, found.regions(), CommunitySections.of(found))),
            new Page<>(
                    Ranks.class,
                    (source, ranks) -> new Report(
                            source + ": the regions that matter", ranks, ranks.regions(), RankSections.of(ranks))),
            new Page<>(
                    FlowFits.class,
                    (source, fits) -> new Report(
                            source + ": how travel falls with distance",
                            fits,
                            fits.regions(),
                            FlowFitSections.of(fits))),
            new Page<>(Sir.class, Report::of),
            new Page<>(
                    Simulation.class,
                    (source, run) -> new Report(
                            source + ": a simulated epidemic", run, run.regions(), SimulationSections.of(run))),
            new Page<>(
                    Spread.class,
                    (source, fit) ->
                            new Report(source + ": where cases appear", fit, fit.regions(), SpreadSections.of(fit))),
            new Page<>(
                    Calibration.class,
                    (source, fit) -> new Report(
                            source + ": a model fitted to the cases", fit, null, CalibrationSections.of(fit))),
            new Page<>(
                    Restrictions.class,
                    (source, plans) -> new Report(
                            source + ": which trips to cut", plans, plans.regions(), RestrictionSections.of(plans))),
            new Page<>(Contacts.class, Report::of),
            new Page<>(Percolation.class, Report::of),
            new Page<>(ScenarioComparison.class, Report::of),
            new Page<>(TripFits.class, Report::of),
            new Page<>(Hotspots.class, Report::of),
            new Page<>(RegionTravel.class, Report::of),
            new Page<>(CityAndVillage.class, (source, travel) -> of(travel)));

    private final String title;
    private final Result result;
    private final @Nullable Regions regions;
    private final List<Section> sections;
    private final List<String> sources;

    /** How one type of result is shown. */
    private record Page<R>(Class<R> type, BiFunction<String, R, Report> layout) {
        Optional<Report> of(String source, Result result) {
            return type.isInstance(result) ? Optional.of(layout.apply(source, type.cast(result))) : Optional.empty();
        }
    }

    private Report(String title, Result result, @Nullable Regions regions, List<Section> sections) {
        this(title, result, regions, sections, List.of());
    }

    private Report(
            String title, Result result, @Nullable Regions regions, List<Section> sections, List<String> sources) {
        this.sources = List.copyOf(sources);
        this.title = title;
        this.result = result;
        this.regions = regions;
        this.sections =
                sections.stream().filter(section -> !section.charts().isEmpty()).toList();
    }

    public static Report of(String dataset, Weeks weeks) {
        return new Report(
                dataset + ": weekly networks",
                weeks,
                weeks.regions(),
                Stream.concat(Stream.of(WeeksSections.map(weeks)), WeeksSections.of(weeks).stream())
                        .toList());
    }

    public static Report of(String dataset, Comparison comparison) {
        return new Report(
                dataset + ": " + comparison.options().before() + " against "
                        + comparison.options().afterName(),
                comparison,
                comparison.networks().before().regions(),
                ComparisonSections.withTrees(comparison));
    }

    public static Report of(String dataset, MobilityChange change) {
        return new Report(dataset + ": mobility change", change, change.regions(), ChangeSections.of(change));
    }

    public static Report of(String dataset, Paths paths) {
        return new Report(dataset + ": shortest paths", paths, null, PathsSections.of(paths));
    }

    public static Report of(String dataset, Lockdown lockdown) {
        List<Section> sections = Stream.of(
                        List.of(WeeksSections.map(lockdown.weeks())),
                        ChangeSections.of(lockdown.change()),
                        ComparisonSections.of(lockdown.comparison()),
                        WeeksSections.of(lockdown.weeks()),
                        PathsSections.of(lockdown.paths()))
                .flatMap(List::stream)
                .toList();
        return new Report(
                dataset + ": the lockdown and the network",
                lockdown,
                lockdown.change().regions(),
                sections);
    }

    public static Report of(String dataset, Sir sir) {
        return new Report(dataset + ": an epidemic among commuters", sir, sir.regions(), SirSections.of(sir));
    }

    public static Report of(String dataset, Contacts contacts) {
        return new Report(dataset + ": contacts", contacts, null, ContactsSections.of(contacts));
    }

    public static Report of(String dataset, Percolation percolation) {
        return new Report(
                dataset + ": outbreaks from single cases", percolation, null, PercolationSections.of(percolation));
    }

    public static Report of(String dataset, ScenarioComparison scenarios) {
        return new Report(dataset + ": outbreaks by scenario", scenarios, null, PercolationSections.of(scenarios));
    }

    public static Report of(String source, TripFits fits) {
        return new Report(source + ": trip lengths", fits, null, TripFitSections.of(fits));
    }

    public static Report of(String dataset, Hotspots hotspots) {
        return new Report(dataset + ": hotspots", hotspots, hotspots.regions(), HotspotSections.of(hotspots));
    }

    public static Report of(String dataset, RegionTravel travel) {
        return new Report(dataset + ": trips and relocations", travel, travel.regions(), TravelSections.of(travel));
    }

    public static Report of(CityAndVillage travel) {
        return new Report("A city and a village", travel, null, TravelSections.of(travel));
    }

    /** The page of any result. One that has no charts of its own gets its findings and its main table. */
    public static Report ofAny(String source, Result result) {
        return PAGES.stream()
                .flatMap(page -> page.of(source, result).stream())
                .findFirst()
                .orElseGet(() -> new Report(source, result, null, List.of()));
    }

    /** The same charts, with the sentences of a result that adds some to this page's own. */
    public Report wordedAs(Result fuller) {
        return new Report(title, fuller, regions, sections, sources);
    }

    /** The same page, with a line that credits the data under its title and on every picture that is saved from it. */
    public Report crediting(List<String> lines) {
        return new Report(title, result, regions, sections, lines);
    }

    /** Writes the page, with a line at its foot that says how it was made. */
    public void write(Writer out, String provenance) throws IOException {
        write(out, provenance, UnaryOperator.identity());
    }

    /**
     * The same, with each sentence passed through {@code spelling}, by which a front end names the options its own way.
     */
    public void write(Writer out, String provenance, UnaryOperator<String> spelling) throws IOException {
        boolean hasMaps =
                sections.stream().flatMap(section -> section.charts().stream()).anyMatch(MapChart.class::isInstance);
        new HtmlPage(
                        title,
                        result,
                        hasMaps && regions != null ? Atlas.of(regions) : Atlas.NONE,
                        sections,
                        sources,
                        spelling)
                .write(out, provenance);
    }
}
