package org.mobigraph.epi.restrictions.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.epi.restrictions.internal.RestrictionStudy.Check;
import org.mobigraph.epi.restrictions.internal.RestrictionStudy.Trial;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.tables.TableForm;
import org.mobigraph.model.internal.tables.Unit;

/** The tables of {@link Restrictions}. */
public final class RestrictionTables {
    public static final List<TableForm<RestrictionStudy, ?>> FORMS = List.of(plans(), links(), regions(), checks());

    /** A link or a region under a plan. */
    private record Part(Trial trial, int at) {}

    private RestrictionTables() {}

    private static <R> TableForm<RestrictionStudy, R> form(
            String name, String meaning, Function<RestrictionStudy, List<R>> rows, Function<R, Trial> trial) {
        return TableForm.of(name, meaning, rows)
                .number("budget", Unit.SHARE, "The trips between regions that the plan may cut.", row -> trial.apply(
                                row)
                        .budget())
                .brief("budget");
    }

    private static TableForm<RestrictionStudy, Trial> plans() {
        return form("restrict", "Each strategy's plan for each budget.", study -> study.trials, trial -> trial)
                .text(
                        "strategy",
                        "uniform, longest-first, optimised, cordon, group-borders, community-borders or"
                                + " distance-limit.",
                        trial -> trial.plan().strategy())
                .number(
                        "arrival_day",
                        Unit.DAYS,
                        "When 0.1 % of a region's residents are first infected at once, as a mean over people.",
                        trial -> trial.score().arrivalDay())
                .number("delay_days", Unit.DAYS, "That less the same without a plan.", trial -> trial.score()
                        .delay())
                .number("attack_rate", Unit.SHARE, "All who are ever infected.", trial -> trial.score()
                        .attackRate())
                .number(
                        "share_cut",
                        Unit.SHARE,
                        "The trips between regions that it does cut.",
                        (study, trial) -> study.threat.cost(trial.plan().cuts()))
                .count(
                        "links_cut",
                        "The links that it touches.",
                        trial -> (double) Arrays.stream(trial.plan().cuts())
                                .filter(cut -> cut > 0)
                                .count())
                .count(
                        "regions_kept_out",
                        "The regions that the epidemic then never reaches. They count with day 1000.",
                        trial -> trial.score().keptOut())
                .text("detail", "The plan in words.", trial -> trial.plan().detail())
                .brief("strategy", "arrival_day", "delay_days", "attack_rate", "share_cut", "links_cut")
                .whatIf(study -> study.threat.options.network().whatIfText());
    }

    private static TableForm<RestrictionStudy, Part> links() {
        return form(
                        "links",
                        "The links that each optimised plan cuts. The option 'plan' takes this table.",
                        study -> study.optimised().stream()
                                .flatMap(trial -> study.threat
                                        .links()
                                        .filter(link -> trial.plan().cuts()[link] > 0)
                                        .mapToObj(link -> new Part(trial, link)))
                                .toList(),
                        Part::trial)
                .region("origin", "Where the trips start.", (study, part) -> study.regions()
                        .get(study.threat.commuters.home()[part.at]))
                .region("destination", "Where they end.", (study, part) -> study.regions()
                        .get(study.threat.commuters.work()[part.at]))
                .number("factor", Unit.SHARE, "The trips that remain.", part -> BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(part.trial.plan().cuts()[part.at]))
                        .doubleValue())
                .number(
                        "trips",
                        Unit.TRIPS_A_DAY,
                        "Those without the plan.",
                        (study, part) -> study.threat.network.trips(
                                study.threat.commuters.home()[part.at],
                                study.threat.commuters.work()[part.at]))
                .number("km", Unit.KM, "The link's length.", (study, part) -> study.threat.km(part.at))
                .brief("origin_name", "destination_name", "factor", "trips", "km");
    }

    private static TableForm<RestrictionStudy, Part> regions() {
        return form(
                        "regions",
                        "Each region under each optimised plan.",
                        study -> RowLists.grouped(
                                study.optimised(), trial -> study.regions().size(), Part::new),
                        Part::trial)
                .region("region", "The region.", (study, part) -> study.regions()
                        .get(part.at))
                .number(
                        "arrival_day",
                        Unit.DAYS,
                        "When it is reached; empty if it never is without a plan.",
                        part -> part.trial.score().days()[part.at])
                .number(
                        "delay_days",
                        Unit.DAYS,
                        "That less the same without a plan.",
                        (study, part) -> part.trial.score().days()[part.at]
                                - study.normal.days()[part.at])
                .brief("region_name", "arrival_day", "delay_days");
    }

    private static TableForm<RestrictionStudy, Check> checks() {
        return form(
                        "stochastic",
                        "Each optimised plan in drawn runs, paired with runs without it.",
                        study -> study.checks,
                        Check::trial)
                .count("runs", "The number of pairs.", check -> check.runs().size())
                .number("arrival_day", Unit.DAYS, "The mean of the runs' scores.", check -> check.mean(
                                Score::arrivalDay)
                        .value())
                .number("delay_days", Unit.DAYS, "The mean delay.", check -> check.mean(Score::delay)
                        .value())
                .number("delay_error", Unit.DAYS, "Its standard error.", check -> check.mean(Score::delay)
                        .error())
                .number("attack_rate", Unit.SHARE, "All who are ever infected.", check -> check.mean(Score::attackRate)
                        .value())
                .number("attack_rate_without", Unit.SHARE, "The same without a plan.", Check::normalAttackRate)
                .number(
                        "regions_kept_out",
                        Unit.NONE,
                        "The regions that only the plan keeps a run from. They count with day 1000.",
                        check -> check.mean(Score::keptOut).value())
                .brief(
                        "runs",
                        "arrival_day",
                        "delay_days",
                        "delay_error",
                        "attack_rate",
                        "attack_rate_without",
                        "regions_kept_out");
    }
}
