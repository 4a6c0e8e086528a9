package org.mobigraph.epi.compartments.internal.summary;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.compartments.internal.runs.Ensemble;
import org.mobigraph.epi.compartments.internal.runs.RunResult;
import org.mobigraph.epi.internal.Mean;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;
import org.mobigraph.model.internal.text.Words;

/** The tables of {@link Simulation} that sum up whole runs. */
public final class OutcomeTables {
    public static final List<TableForm<Study, ?>> FORMS = Stream.of(
                    List.<TableForm<Study, ?>>of(
                            scenarios(), states(), capacity(), measures(), regions(), ages(), runs()),
                    CurveTables.FORMS)
            .flatMap(List::stream)
            .toList();

    /** A state or a measure of a scenario, perhaps in one place. */
    private record Part(Ensemble ensemble, int row, int place) {
        double[] each(ToDoubleFunction<RunResult.Outcome> value) {
            return ensemble.each(row, value);
        }
    }

    private OutcomeTables() {}

    private static List<Part> parts(Study study, ToIntFunction<Ensemble> rows, int places) {
        return RowLists.grouped(
                study.ensembles(),
                ensemble -> rows.applyAsInt(ensemble) * places,
                (ensemble, at) -> new Part(ensemble, at % rows.applyAsInt(ensemble), at / rows.applyAsInt(ensemble)));
    }

    private static TableForm<Study, Part> form(String name, String meaning, Function<Study, List<Part>> rows) {
        return TableForm.of(name, meaning, rows).with(BandColumns.scenario(Part::ensemble));
    }

    private static void state(TableForm<Study, Part> form) {
        form.text("state", "The state.", (study, part) -> study.states().get(part.row))
                .brief("state");
    }

    private static void averted(TableForm<Study, Part> form, String what) {
        form.when(study -> study.ensembles().size() > 1, several -> several.with(BandColumns.mean(
                        "averted",
                        Unit.PERSONS,
                        "The " + what + " fewer than in the first scenario, run by run.",
                        (study, part) -> part.ensemble.below(study.first(), part.row, RunResult.Outcome::entered)))
                .number("averted_error", Unit.PERSONS, "The standard error of that mean.", (study, part) -> Mean.of(
                                Arrays.stream(part.ensemble.below(study.first(), part.row, RunResult.Outcome::entered)))
                        .error()));
    }

    private static TableForm<Study, Part> scenarios() {
        return form("simulate", "Each scenario in the whole country.", study -> study.ensembles().stream()
                        .map(ensemble -> new Part(ensemble, study.infections(), 0))
                        .toList())
                .count("runs", "The number of runs.", part -> part.ensemble
                        .runs()
                        .size())
                .brief("runs")
                .with(BandColumns.mean(
                        "infections",
                        Unit.PERSONS,
                        "All infections, with the first, the imported and the repeated ones.",
                        (study, part) -> part.each(RunResult.Outcome::entered)))
                .number(
                        "infections_per_person",
                        Unit.RATIO,
                        "Those over the population.",
                        (study, part) -> part.ensemble.mean(part.row, RunResult.Outcome::entered) / study.population())
                .brief("infections_per_person")
                .with(BandColumns.mean(
                        "peak_infectious",
                        Unit.PERSONS,
                        "The most people in infectious states at once.",
                        (study, part) -> part.each(RunResult.Outcome::peak)))
                .with(BandColumns.mean(
                        "peak_day",
                        Unit.DAYS,
                        "The day of that peak.",
                        (study, part) -> part.each(RunResult.Outcome::peakDay)))
                .with(form -> averted(form, "infections"))
                .number(
                        "died_out",
                        Unit.SHARE,
                        "The runs that ended before they had passed to 1 % of the people. They count in every mean.",
                        part -> part.ensemble.runs().stream()
                                        .filter(run -> run.aftermath().diedOut())
                                        .count()
                                / (double) part.ensemble.runs().size())
                .whatIf(study -> study.setup().options().network().whatIfText());
    }

    private static TableForm<Study, Part> states() {
        return form(
                        "states",
                        "Each state in the whole country, in the model's order.",
                        study -> parts(study, ensemble -> study.states().size(), 1))
                .with(OutcomeTables::state)
                .with(BandColumns.mean(
                        "entered",
                        Unit.PERSONS,
                        "All entries into it.",
                        (study, part) -> part.each(RunResult.Outcome::entered)))
                .with(BandColumns.mean(
                        "peak",
                        Unit.PERSONS,
                        "The most in it on a whole day.",
                        (study, part) -> part.each(RunResult.Outcome::peak)))
                .with(BandColumns.mean(
                        "peak_day",
                        Unit.DAYS,
                        "The first such day.",
                        (study, part) -> part.each(RunResult.Outcome::peakDay)))
                .with(BandColumns.mean(
                        "final",
                        Unit.PERSONS,
                        "Those in it on the last day.",
                        (study, part) -> part.each(RunResult.Outcome::last)))
                .with(form -> averted(form, "entries"));
    }

    private static TableForm<Study, Part> capacity() {
        return form(
                        "capacity",
                        "The load on each state that has a capacity, in the whole country.",
                        study -> parts(study, ensemble -> study.states().size(), 1).stream()
                                .filter(part -> study.recording().capacities()[part.row] > 0)
                                .toList())
                .with(OutcomeTables::state)
                .number("capacity", Unit.PERSONS, "How many it has room for.", (study, part) -> study.recording()
                        .capacities()[part.row])
                .brief("capacity")
                .with(BandColumns.mean(
                        "peak_load",
                        Unit.RATIO,
                        "Its peak over that.",
                        (study, part) -> part.each(
                                outcome -> outcome.peak() / study.recording().capacities()[part.row])))
                .with(BandColumns.mean(
                        "days_above",
                        Unit.DAYS,
                        "The days on which it holds more.",
                        (study, part) -> part.each(RunResult.Outcome::daysAbove)))
                .number(
                        "share_above",
                        Unit.SHARE,
                        "The runs that have such a day.",
                        part -> part.ensemble.mean(part.row, outcome -> outcome.daysAbove() > 0 ? 1 : 0))
                .brief("share_above")
                .onlyIf(study -> !study.setup().options().capacities().isEmpty());
    }

    private static TableForm<Study, Part> measures() {
        return form(
                        "measures",
                        "The time under each measure.",
                        study -> parts(study, ensemble -> ensemble.measures().size(), 1))
                .text(
                        "measure",
                        "Its name, or else its number.",
                        part -> part.ensemble.measures().get(part.row).name())
                .brief("measure")
                .with(BandColumns.mean(
                        "days",
                        Unit.DAYS,
                        "The days that a resident of its regions spends under it.",
                        (study, part) -> daysUnder(study, part.ensemble, part.row)))
                .with(BandColumns.mean(
                        "regions",
                        Unit.NONE,
                        "The regions in which it was ever in force.",
                        (study, part) -> part.ensemble.runs().stream()
                                .mapToDouble(run ->
                                        (double) Arrays.stream(run.aftermath().measureDays()[part.row])
                                                .filter(days -> days > 0)
                                                .count())
                                .toArray()))
                .with(BandColumns.mean(
                        "longest",
                        Unit.DAYS,
                        "The most days in any one region.",
                        (study, part) -> part.ensemble.runs().stream()
                                .mapToDouble(
                                        run -> Arrays.stream(run.aftermath().measureDays()[part.row])
                                                .max()
                                                .orElse(0))
                                .toArray()))
                .when(
                        study -> study.ensembles().stream()
                                .flatMap(ensemble -> ensemble.measures().stream())
                                .anyMatch(measure -> measure.vaccination() != null),
                        form -> form.with(BandColumns.mean(
                                        "doses",
                                        Unit.NONE,
                                        "The doses that it offered.",
                                        (study, part) -> part.ensemble.runs().stream()
                                                .mapToDouble(
                                                        run -> run.aftermath().doses()[part.row])
                                                .toArray()))
                                .with(BandColumns.mean(
                                        "unused_doses",
                                        Unit.NONE,
                                        "Those that nobody took.",
                                        (study, part) -> part.ensemble.runs().stream()
                                                .mapToDouble(
                                                        run -> run.aftermath().unusedDoses()[part.row])
                                                .toArray())))
                .onlyIf(study -> study.ensembles().stream()
                        .anyMatch(ensemble -> !ensemble.measures().isEmpty()));
    }

    static double[] daysUnder(Study study, Ensemble ensemble, int measure) {
        BitSet regions = ensemble.measures().get(measure).regions();
        int[] people = study.setup().country().population();
        double all = regions.stream().mapToDouble(region -> people[region]).sum();
        return ensemble.runs().stream()
                .mapToDouble(run -> regions.stream()
                                .mapToDouble(region -> (double) people[region]
                                        * run.aftermath().measureDays()[measure][region])
                                .sum()
                        / all)
                .toArray();
    }

    private static TableForm<Study, Part> regions() {
        return form(
                        "regions",
                        "The entries into each state in each region.",
                        study -> parts(
                                study,
                                ensemble -> study.states().size(),
                                study.setup().regions().size()))
                .region("region", "The region.", (study, part) -> study.setup()
                        .regions()
                        .get(part.place))
                .brief("region_name")
                .with(OutcomeTables::state)
                .count("population", "Its residents.", (study, part) -> study.setup()
                        .country()
                        .population()[part.place])
                .with(BandColumns.mean(
                        "entered",
                        Unit.PERSONS,
                        "All their entries.",
                        (study, part) -> part.each(outcome -> outcome.enteredByPlace()[part.place])));
    }

    private static TableForm<Study, Part> ages() {
        return form(
                        "ages",
                        "The entries into each state at each age.",
                        study -> parts(
                                study,
                                ensemble -> study.states().size(),
                                study.setup().country().ages().count()))
                .text(
                        "age",
                        "The age group.",
                        (study, part) -> study.setup().country().ages().bands().get(part.place))
                .brief("age")
                .with(OutcomeTables::state)
                .number("population", Unit.PERSONS, "Its size.", (study, part) -> study.setup()
                        .country()
                        .ages()
                        .people(part.place, study.setup().country().population()))
                .with(BandColumns.mean(
                        "entered",
                        Unit.PERSONS,
                        "All their entries.",
                        (study, part) -> part.each(outcome ->
                                outcome.enteredByPlace()[study.setup().regions().size() + part.place])));
    }

    private static TableForm<Study, Part> runs() {
        BiFunction<Study, Part, RunResult.Outcome> outcome =
                (study, part) -> part.ensemble.runs().get(part.row).outcomes().get(study.infections());
        return form(
                        "runs",
                        "Each run.",
                        study -> parts(study, ensemble -> ensemble.runs().size(), 1))
                .count(
                        "run",
                        "Its number, by which it can be replayed.",
                        (study, part) -> study.runs().first() + part.row)
                .number("infections", Unit.PERSONS, "All infections.", (study, part) -> outcome.apply(study, part)
                        .entered())
                .number(
                        "peak_infectious",
                        Unit.PERSONS,
                        "The most people in infectious states at once.",
                        (study, part) -> outcome.apply(study, part).peak())
                .count("peak_day", "The day of that peak.", (study, part) -> outcome.apply(study, part)
                        .peakDay())
                .text("parameters", "The values that it drew, as name=value.", (study, part) -> IntStream.range(
                                0, part.ensemble.uncertain().size())
                        .mapToObj(at -> part.ensemble.uncertain().get(at).name() + "="
                                + Words.exact(part.ensemble.runs().get(part.row).parameters()[at]))
                        .collect(Collectors.joining(" ")))
                .flag(
                        "died_out",
                        "Whether it ended before it had passed to 1 % of the people.",
                        (study, part) ->
                                part.ensemble.runs().get(part.row).aftermath().diedOut())
                .brief("run", "infections", "peak_infectious", "peak_day")
                .when(study -> !study.uncertain().isEmpty(), drawn -> drawn.brief("parameters"));
    }
}
