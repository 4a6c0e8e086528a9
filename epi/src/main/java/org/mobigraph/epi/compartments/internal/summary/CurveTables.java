package org.mobigraph.epi.compartments.internal.summary;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.mobigraph.epi.Band;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.compartments.internal.runs.Curves;
import org.mobigraph.epi.compartments.internal.runs.Ensemble;
import org.mobigraph.epi.compartments.internal.runs.Frames;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;

/** The tables of {@link Simulation} that follow the days. */
public final class CurveTables {
    public static final List<String> DETAILED = List.of("age-curves", "region-curves", "region-incidence");
    static final List<TableForm<Study, ?>> FORMS = List.of(
            states("curves", "Each state by day, in the whole country.", Ensemble::country, form -> {}),
            incidence(),
            states(DETAILED.get(0), "Each state by day and age.", Ensemble::ages, form -> form.text(
                                    "age", "The age group.", (study, point) -> study.setup()
                                            .country()
                                            .ages()
                                            .bands()
                                            .get(point.place))
                            .brief("age"))
                    .onlyIf(study -> study.setup().options().details()),
            states(DETAILED.get(1), "Each state by region, daily or weekly.", Ensemble::regions, CurveTables::region)
                    .onlyIf(study -> study.setup().options().details()),
            infections(
                            DETAILED.get(2),
                            "Infections by region, daily or weekly.",
                            Ensemble::regions,
                            CurveTables::region)
                    .onlyIf(study -> study.setup().options().details()),
            hubverse());

    private record Point(Ensemble ensemble, Curves curves, int frame, int place, int row) {
        int day() {
            return curves.frames().day(frame);
        }

        int people() {
            return curves.frames().people(row, place);
        }

        int entered() {
            return curves.frames().entered(row, place);
        }
    }

    private record Level(Ensemble ensemble, int week, int row, int place, int level) {}

    private CurveTables() {}

    private static void region(TableForm<Study, Point> form) {
        form.region("region", "The region.", (study, point) -> study.setup()
                        .regions()
                        .get(point.place))
                .brief("region_name");
    }

    private static TableForm<Study, Point> days(
            String name, String meaning, Function<Ensemble, Curves> curves, boolean byState) {
        return TableForm.of(name, meaning, (Study study) -> {
                    Frames frames = curves.apply(study.first()).frames();
                    int rows = byState ? study.states().size() : 1;
                    return RowLists.grouped(
                            study.ensembles(),
                            ensemble -> frames.count() * frames.places() * rows,
                            (ensemble, at) -> new Point(
                                    ensemble,
                                    curves.apply(ensemble),
                                    at / rows / frames.places(),
                                    at / rows % frames.places(),
                                    byState ? at % rows : study.infections()));
                })
                .with(BandColumns.scenario(Point::ensemble))
                .count("day", "From 0.", Point::day)
                .date("date", "Its date, if the network has dates.", (study, point) -> study.setup()
                        .date(point.day()))
                .brief("day");
    }

    private static TableForm<Study, Point> states(
            String name, String meaning, Function<Ensemble, Curves> curves, Consumer<TableForm<Study, Point>> place) {
        return days(name, meaning, curves, true)
                .with(place)
                .text("state", "The state.", (study, point) -> study.states().get(point.row))
                .brief("state")
                .with(form -> values(form, "people", "Those in it at the day's start.", Point::people))
                .with(form -> values(form, "entered", "Those who entered it since the row before.", Point::entered));
    }

    private static TableForm<Study, Point> infections(
            String name, String meaning, Function<Ensemble, Curves> curves, Consumer<TableForm<Study, Point>> place) {
        return days(name, meaning, curves, false)
                .with(place)
                .with(form -> values(form, "infections", "The new infections since the row before.", Point::entered))
                .with(form -> values(form, "infectious", "The people in infectious states.", Point::people));
    }

    private static void values(
            TableForm<Study, Point> form, String column, String about, ToIntFunction<Point> position) {
        form.with(BandColumns.median(
                        column,
                        Unit.PERSONS,
                        about,
                        point -> point.curves.band(point.frame, position.applyAsInt(point))))
                .number(
                        column + "_mean",
                        Unit.PERSONS,
                        "Its mean.",
                        point -> point.curves.mean(point.frame, position.applyAsInt(point)));
    }

    private static TableForm<Study, Point> incidence() {
        return infections(
                        "incidence", "Infections and R(t) by day, in the whole country.", Ensemble::country, form -> {})
                .with(BandColumns.median(
                        "r",
                        Unit.NONE,
                        "How many a case would infect if the last day's conditions stayed; of runs that have cases.",
                        point -> Band.of(point.ensemble.runs().stream()
                                .mapToDouble(run -> run.reproduction()[point.day()])
                                .filter(Double::isFinite)
                                .toArray())));
    }

    private static TableForm<Study, Level> hubverse() {
        return TableForm.of(
                        "hubverse",
                        "Weekly entries into each state but the first, in the quantile layout of forecast and"
                                + " scenario hubs.",
                        (Study study) -> {
                            int levels = Ensemble.LEVELS.size();
                            int weeks = study.first().weekly().size();
                            int places = study.setup().options().hubRegions()
                                    ? 1 + study.setup().regions().size()
                                    : 1;
                            return RowLists.grouped(
                                    study.ensembles(),
                                    ensemble -> Math.multiplyExact(study.infections() * places, weeks * levels),
                                    (ensemble, at) -> new Level(
                                            ensemble,
                                            at / levels % weeks,
                                            1 + at / levels / weeks / places,
                                            at / levels / weeks % places,
                                            at % levels));
                        })
                .date(
                        "origin_date",
                        "The day before day 0, so that a week ends 7 × horizon days after it.",
                        (study, level) -> study.setup().date(-1))
                .text("scenario_id", "The scenario.", level -> level.ensemble.scenario())
                .text(
                        "target",
                        "'inc' and a state's name, or 'inc infection'.",
                        (study, level) -> "inc "
                                + (level.row == study.infections()
                                        ? "infection"
                                        : study.states().get(level.row)))
                .count("horizon", "The week, from 1.", level -> level.week + 1)
                .date("target_end_date", "That week's last day.", (study, level) -> study.setup()
                        .date(7 * level.week + 6))
                .text(
                        "location",
                        "'all', or a region's id.",
                        (study, level) -> level.place == 0
                                ? "all"
                                : study.setup().regions().get(level.place - 1).id())
                .text("output_type", "Always 'quantile'.", level -> "quantile")
                .number(
                        "output_type_id",
                        Unit.SHARE,
                        "The quantile's level.",
                        level -> Ensemble.LEVELS.get(level.level))
                .number(
                        "value",
                        Unit.PERSONS,
                        "That quantile of the week's entries, over the runs.",
                        level -> level.ensemble.weekly().get(level.week)[level.row][level.place][level.level]);
    }
}
