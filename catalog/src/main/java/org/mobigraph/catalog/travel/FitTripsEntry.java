package org.mobigraph.catalog.travel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mobigraph.analytics.trips.TripFitOptions;
import org.mobigraph.analytics.trips.TripFits;
import org.mobigraph.analytics.trips.TripLaw;
import org.mobigraph.analytics.trips.internal.fit.TripFitTables;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Common;
import org.mobigraph.catalog.Host;
import org.mobigraph.catalog.networks.Merging;
import org.mobigraph.catalog.networks.NetworkRules;
import org.mobigraph.catalog.options.Group;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Range;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Result;
import org.mobigraph.model.TripLengths;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.TableSchema;
import org.mobigraph.model.internal.text.Words;

/** {@link TripFits}, for lengths or for stored weeks. */
public final class FitTripsEntry implements Analysis {
    private static final Option<Object> SOURCE = Option.fileOrName(
                    "source",
                    "FILE|NAME",
                    "A table of lengths, or a data set of flows.",
                    "a data set's name, or a list of lengths or of maps with km and perhaps trips or weight, and mode")
            .required();
    private static final Option<Double> MIN_KM = Option.of(
                    "min-km", "X", Double.class, "The shortest trip that counts.")
            .within(Range.between(1, 1e9))
            .without("the shortest there is, at least 1");
    private static final Option<Double> DIAMETER_KM = Option.of(
                    "diameter-km", "X", Double.class, "The country's diameter.")
            .within(Range.POSITIVE)
            .without("the longest trip, rounded up");
    private static final Option<List<String>> WEEKS = Option.of(
                    "week", "WEEK", String.class, "Of a data set: one week or several.")
            .several(Option.Arity.COMMAS);
    private static final Option<Boolean> BY_MODE =
            Option.flag("by-mode", "Of lengths: fit each mode of travel by itself, side by side.");
    private static final Option<Double> MAX_KM = Option.of("max-km", "X", Double.class, "How far the fit is scored.")
            .within(Range.POSITIVE)
            .without("the length that one trip in 1000 reaches")
            .in(Group.MORE);
    private static final Option<List<TripLaw>> LAWS = Option.choice(
                    "model", TripLaw.class, "Only these of " + Words.all(List.of(TripLaw.values())) + ".")
            .several(Option.Arity.COMMAS)
            .in(Group.MORE);
    private static final Option<Integer> BOOTSTRAP = Option.of(
                    "bootstrap", "N", Integer.class, "Give 95 % intervals, from N resamples.")
            .within(Range.between(0, 1e6))
            .orElse(0)
            .in(Group.MORE);
    private static final Option<Integer> SAMPLE = Option.of(
                    "sample", "N", Integer.class, "Lead with N lengths drawn from the leading law.")
            .within(Range.between(0, 1e8))
            .orElse(0)
            .in(Group.MORE);
    private static final Option<List<String>> MODES = Option.of(
                    "mode", "VALUE", String.class, "Of lengths: only the trips with these modes.")
            .several(Option.Arity.COMMAS)
            .in(Group.MORE);
    private static final Option<Boolean> MILES =
            Option.flag("miles", "Of lengths: they are in miles.").in(Group.MORE);
    private static final Option<String> COLUMNS = Option.of(
                    "columns",
                    "ROLE=COLUMN,...",
                    String.class,
                    "The columns for km, miles or metres, trips or weight, and mode.")
            .commandOnly()
            .in(Group.READING);

    @Override
    public List<Option<?>> arguments() {
        return List.of(SOURCE);
    }

    @Override
    public List<Option<?>> options() {
        return Common.followedBy(
                NetworkRules.ALL,
                MIN_KM,
                DIAMETER_KM,
                WEEKS,
                BY_MODE,
                MAX_KM,
                LAWS,
                BOOTSTRAP,
                SAMPLE,
                MODES,
                MILES,
                COLUMNS,
                Common.SEED);
    }

    @Override
    public List<TableSchema> tables() {
        return TableForm.schemas(TripFitTables.FORMS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "fit-trips trips.csv --min-km 100 --diameter-km 900", "fit-trips italy --week 2020-W09,2020-W13");
    }

    @Override
    public Result run(Call call) {
        TripFitOptions options = new TripFitOptions(
                call.orNull(MIN_KM),
                call.orNull(MAX_KM),
                call.orNull(DIAMETER_KM),
                call.get(LAWS),
                call.get(BOOTSTRAP),
                call.get(SAMPLE),
                call.get(Common.SEED));

        Host.TripReading reading =
                new Host.TripReading(call.orNull(COLUMNS), call.get(MILES), call.get(MODES), call.get(BY_MODE));
        Optional<String> dataset =
                call.host().datasetNamed(call.get(SOURCE), !call.get(WEEKS).isEmpty());
        NetworkOptions network = NetworkRules.options(call, dataset.orElse(null), List.of());
        if (dataset.isPresent()) {
            if (reading.miles() || reading.byMode() || !reading.modes().isEmpty()) {
                throw new BadInputException("‹miles›, ‹mode› and ‹byMode› are for a table of lengths, and '"
                        + dataset.get() + "' is a data set.");
            }
            call.ignoreIf(true, "no file is read", COLUMNS);
            call.ignoreIf(true, "trips within a region have no length", NetworkRules.SELF_FLOWS);
            FlowSeries series = NetworkRules.series(call, dataset.get());
            return TripFits.of(series, series.findWeeks(call.get(WEEKS)), network, options, call.workers());
        }
        Host.Noted<Map<String, TripLengths>> trips = call.host().trips(call.get(SOURCE), reading);
        if (!call.get(WEEKS).isEmpty()
                || !network.whatIfs().isEmpty()
                || call.find(Merging.MERGE).isPresent()) {
            throw new BadInputException("‹week›, ‹merge› and what-ifs are for a data set, and these are lengths.");
        }
        NetworkRules.ignoreAll(call, "these are lengths, and no data set");
        return reading.byMode()
                ? TripFits.ofModes(trips.data(), trips.notes(), options, call.workers())
                : TripFits.of(
                        trips.data().getOrDefault("", TripLengths.of(new double[0])),
                        trips.notes(),
                        options,
                        call.workers());
    }

    /** The fits, or else the sample that comes before them. */
    @Override
    public List<TableSchema> mainTables() {
        return List.of(tables().get(1), tables().get(0));
    }
}
