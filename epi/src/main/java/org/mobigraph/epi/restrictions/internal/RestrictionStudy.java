package org.mobigraph.epi.restrictions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.internal.Mean;
import org.mobigraph.epi.sir.internal.commuters.Commuters;
import org.mobigraph.epi.sir.internal.runs.SirRun;
import org.mobigraph.epi.sir.internal.runs.Steps;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.tables.RowLists;
import org.mobigraph.model.internal.text.Words;

/** Every strategy's plan for every budget, scored, with the optimised ones checked in drawn runs. */
public final class RestrictionStudy {
    /** So many people stand for the whole population where a drawn run picks its origin. */
    private static final int ANYWHERE = 10_000;

    /** About so many are scored for a budget. */
    private static final int PLANS = 8;

    /** A run with less than this share of the largest run's infections has died out. */
    private static final double TAKEN_OFF = 0.001;

    final Threat threat;
    final Strategies strategies;
    final Score normal;

    /** By budget, then strategy. */
    final List<Trial> trials = new ArrayList<>();

    final List<Check> checks = new ArrayList<>();

    private final List<SirRun> normalRuns;
    private final Workers workers;

    record Trial(double budget, Strategies.Plan plan, Score score) {}

    /** An optimised plan in drawn runs, and those runs without it. */
    record Check(Trial trial, List<Score> runs, List<Score> normal) {
        Mean mean(ToDoubleFunction<Score> value) {
            return Mean.of(runs.stream().mapToDouble(value));
        }

        /** The pairs in which the epidemic took off both with the plan and without it. */
        Check takenOff() {
            double least = TAKEN_OFF
                    * normal.stream().mapToDouble(Score::attackRate).max().orElse(0);
            List<Integer> kept = IntStream.range(0, runs.size())
                    .filter(at ->
                            Math.min(runs.get(at).attackRate(), normal.get(at).attackRate()) >= least)
                    .boxed()
                    .toList();
            return new Check(
                    trial,
                    kept.stream().map(runs::get).toList(),
                    kept.stream().map(normal::get).toList());
        }

        double normalAttackRate() {
            return Mean.of(normal.stream().mapToDouble(Score::attackRate)).value();
        }
    }

    public RestrictionStudy(Threat threat, Workers workers, EnsembleRunner runner) {
        this.threat = threat;
        this.workers = workers;
        requireMemory();
        normalRuns = workers.map(
                "Without a plan",
                List.copyOf(threat.origins.keySet()),
                origin -> Score.solve(threat, threat.commuters, origin));
        normal = score(normalRuns);
        if (normalRuns.stream().allMatch(run -> IntStream.range(0, threat.weights.length)
                .noneMatch(region ->
                        region != run.origin() && threat.weights[region] > 0 && run.arrivalStep()[region] >= 0))) {
            throw new BadInputException("Even without a plan, the epidemic reaches no "
                    + (threat.options.protect().isEmpty() ? "other region" : "other region that ‹protect› names")
                    + ", so there is nothing to delay. Check ‹origin›, ‹r0› and ‹threshold›.");
        }
        PlanSearch search = new PlanSearch(threat, normalRuns);
        strategies = new Strategies(threat, search);
        threat.options.budgets().stream().distinct().sorted().forEach(budget -> plan(budget, search));
        List<SirRun> drawn = draw(threat.commuters, runner);
        for (Trial trial : optimised()) {
            List<SirRun> planned = draw(threat.commuters.cutBy(trial.plan.cuts()), runner);
            checks.add(new Check(trial, paired(drawn, planned), paired(drawn, drawn)));
        }
    }

    /** Two sets of drawn runs are held at once, and their scores for each budget; so are all plans' runs by origin. */
    private void requireMemory() {
        double regions = threat.regions().size();
        double run = 200 + 4 * regions + 16 * Steps.likelyDays(threat.disease());
        double score = 80 + 8 * regions;
        int budgets = threat.options.budgets().size();
        Memory.require(
                2 * (run + score * budgets) * threat.options.runs().count()
                        + PLANS * (run * threat.origins.size() + 8.0 * threat.commuters.home().length * budgets),
                "Checking these plans");
    }

    private void plan(double budget, PlanSearch search) {
        List<Strategies.Plan> simple = strategies.simple(budget);
        List<Trial> ruled = scored(
                budget,
                Stream.concat(simple.stream(), strategies.enforceable(budget).stream())
                        .toList());
        // A smaller budget's plan is within this one too.
        List<Trial> rivals = Stream.concat(ruled.stream(), optimised().stream())
                .sorted(Comparator.comparingDouble(trial -> -trial.score.arrivalDay()))
                .toList();
        double[] found = search.best(
                budget, rivals.stream().limit(4).map(trial -> trial.plan.cuts()).toList(), workers);
        Trial own = scored(budget, List.of(new Strategies.Plan(Strategies.OPTIMISED, found, "")))
                .get(0);
        Trial best = own.score.arrivalDay() >= rivals.get(0).score.arrivalDay() ? own : rivals.get(0);
        List<Trial> all = new ArrayList<>(ruled);
        all.add(
                simple.size(),
                new Trial(
                        budget,
                        new Strategies.Plan(Strategies.OPTIMISED, best.plan.cuts(), "the links in the table 'links'"),
                        best.score));
        trials.addAll(all);
    }

    private List<Trial> scored(double budget, List<Strategies.Plan> plans) {
        int origins = normalRuns.size();
        List<SirRun> runs = workers.map(
                "Scoring",
                RowLists.indices(plans.size() * origins),
                job -> Score.solve(
                        threat,
                        threat.commuters.cutBy(plans.get(job / origins).cuts()),
                        normalRuns.get(job % origins).origin()));
        return IntStream.range(0, plans.size())
                .mapToObj(at -> new Trial(budget, plans.get(at), score(runs.subList(at * origins, (at + 1) * origins))))
                .toList();
    }

    private List<Score> paired(List<SirRun> without, List<SirRun> with) {
        return IntStream.range(0, with.size())
                .mapToObj(at -> Score.of(threat, without.get(at), with.get(at)))
                .toList();
    }

    private Score score(List<SirRun> runs) {
        return Score.mean(
                paired(normalRuns, runs),
                threat.origins.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    /** Without a given origin, these start anywhere, and not only in the sample that the plan was made for. */
    private List<SirRun> draw(Commuters commuters, EnsembleRunner runner) {
        List<SirRun> runs = new ArrayList<>();
        runner.run(
                "Checking",
                commuters,
                Score.experiment(threat, threat.sample(ANYWHERE), false),
                threat.options.runs(),
                runs::add);
        return runs;
    }

    List<Trial> optimised() {
        return trials.stream()
                .filter(trial -> trial.plan.strategy().equals(Strategies.OPTIMISED))
                .toList();
    }

    public Regions regions() {
        return threat.regions();
    }

    public WhatIf.Plan plan(double budget) {
        double[] cuts = optimised().stream()
                .filter(trial -> trial.budget == budget)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("No plan was made for a budget of " + Words.exact(budget) + "."))
                .plan
                .cuts();
        return new WhatIf.Plan(threat.links()
                .filter(link -> cuts[link] > 0)
                .mapToObj(link -> new WhatIf.Cut(
                        regions().get(threat.commuters.home()[link]).id(),
                        regions().get(threat.commuters.work()[link]).id(),
                        1 - cuts[link]))
                .toList());
    }
}
