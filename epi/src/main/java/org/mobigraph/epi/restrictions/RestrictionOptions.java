package org.mobigraph.epi.restrictions;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.Checks;

/** What {@link Restrictions} plans for. Start from {@link #DEFAULTS}; each {@code with} gives a copy. */
public final class RestrictionOptions {
    public static final RestrictionOptions DEFAULTS = new RestrictionOptions();

    private NetworkOptions network = NetworkOptions.DEFAULTS;
    private @Nullable WeekId week;
    private @Nullable String origin;
    private int origins = 20;
    private List<Double> budgets = List.of(0.01, 0.05, 0.2);
    private double maxCut = 0.9;
    private List<String> protect = List.of();
    private SirDisease disease = SirDisease.DEFAULTS;
    private Runs runs = Runs.of(Runs.DEFAULT_SEED, 20);

    private RestrictionOptions() {}

    private RestrictionOptions with(Consumer<RestrictionOptions> change) {
        RestrictionOptions copy = new RestrictionOptions();
        copy.network = network;
        copy.week = week;
        copy.origin = origin;
        copy.origins = origins;
        copy.budgets = budgets;
        copy.maxCut = maxCut;
        copy.protect = protect;
        copy.disease = disease;
        copy.runs = runs;
        change.accept(copy);
        return copy;
    }

    /** How the network is built. Commuting always has the self-flows. */
    public NetworkOptions network() {
        return network;
    }

    public RestrictionOptions withNetwork(NetworkOptions value) {
        return with(copy -> copy.network = value);
    }

    /** The week whose commuting applies; not needed if there is only one. */
    public @Nullable WeekId week() {
        return week;
    }

    public RestrictionOptions withWeek(@Nullable WeekId value) {
        return with(copy -> copy.week = value);
    }

    /** Where the epidemic starts, by id or name. If null, anywhere, by population. */
    public @Nullable String origin() {
        return origin;
    }

    public RestrictionOptions withOrigin(@Nullable String value) {
        return with(copy -> copy.origin = value);
    }

    /** The size of the sample that stands for anywhere. */
    public int origins() {
        return origins;
    }

    public RestrictionOptions withOrigins(int value) {
        Checks.between("‹origins›", value, 1, 1000);
        return with(copy -> copy.origins = value);
    }

    /** The shares of the trips between regions that a plan may cut. */
    public List<Double> budgets() {
        return budgets;
    }

    public RestrictionOptions withBudgets(List<Double> value) {
        value.forEach(budget -> Checks.between("‹budget›", budget, 0, 1));
        Checks.positive("The number of values in ‹budget›", value.size());
        return with(copy -> copy.budgets = List.copyOf(value));
    }

    /** The most that is cut of any link. */
    public double maxCut() {
        return maxCut;
    }

    public RestrictionOptions withMaxCut(double value) {
        Checks.positive("‹maxCut›", value);
        Checks.between("‹maxCut›", value, 0, 1);
        return with(copy -> copy.maxCut = value);
    }

    /** The regions or groups whose arrival counts; all if empty. */
    public List<String> protect() {
        return protect;
    }

    public RestrictionOptions withProtect(List<String> value) {
        return with(copy -> copy.protect = List.copyOf(value));
    }

    /** Its first R0 is used. */
    public SirDisease disease() {
        return disease;
    }

    public RestrictionOptions withDisease(SirDisease value) {
        return with(copy -> copy.disease = value);
    }

    /** The stochastic runs in which each optimised plan is checked. */
    public Runs runs() {
        return runs;
    }

    public RestrictionOptions withRuns(Runs value) {
        return with(copy -> copy.runs = value);
    }
}
