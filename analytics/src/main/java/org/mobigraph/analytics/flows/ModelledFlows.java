package org.mobigraph.analytics.flows;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.analytics.flows.internal.fit.Geography;
import org.mobigraph.analytics.flows.internal.fit.Margins;
import org.mobigraph.analytics.flows.internal.fit.Solution;
import org.mobigraph.analytics.flows.internal.fit.Solver;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.NetworkOptions;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Week;
import org.mobigraph.model.WeekFlowsBuilder;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.Workers;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.text.Words;

/**
 * Flows that a model gives for regions that have populations and places, and no observed flows. Start from {@link
 * #DEFAULTS}; each {@code with} gives a copy.
 */
public final class ModelledFlows {
    public static final ModelledFlows DEFAULTS = new ModelledFlows();

    private FlowModel model = FlowModel.RADIATION;
    private Constraint constraint = Constraint.PRODUCTION;
    private double originExponent = 1;
    private double destinationExponent = 1;
    private @Nullable Double decay;
    private double tripsPerPerson = 0.1;

    private ModelledFlows() {}

    private ModelledFlows with(Consumer<ModelledFlows> change) {
        ModelledFlows copy = new ModelledFlows();
        copy.model = model;
        copy.constraint = constraint;
        copy.originExponent = originExponent;
        copy.destinationExponent = destinationExponent;
        copy.decay = decay;
        copy.tripsPerPerson = tripsPerPerson;
        change.accept(copy);
        return copy;
    }

    public FlowModel model() {
        return model;
    }

    public ModelledFlows withModel(FlowModel value) {
        return with(copy -> copy.model = value);
    }

    /** The sums to match are in proportion to the populations. */
    public Constraint constraint() {
        return constraint;
    }

    public ModelledFlows withConstraint(Constraint value) {
        return with(copy -> copy.constraint = value);
    }

    public double originExponent() {
        return originExponent;
    }

    public ModelledFlows withOriginExponent(double value) {
        Checks.between("‹originExponent›", value, -5, 5);
        return with(copy -> copy.originExponent = value);
    }

    public double destinationExponent() {
        return destinationExponent;
    }

    public ModelledFlows withDestinationExponent(double value) {
        Checks.between("‹destinationExponent›", value, -5, 5);
        return with(copy -> copy.destinationExponent = value);
    }

    /** A gravity model needs one. */
    public @Nullable Double decay() {
        return decay;
    }

    public ModelledFlows withDecay(@Nullable Double value) {
        if (value != null) {
            Checks.between("‹decay›", value, 0, 50);
        }
        return with(copy -> copy.decay = value);
    }

    /** The trips a day to other regions, for each inhabitant. */
    public double tripsPerPerson() {
        return tripsPerPerson;
    }

    public ModelledFlows withTripsPerPerson(double value) {
        Checks.positive("‹tripsPerPerson›", value);
        return with(copy -> copy.tripsPerPerson = value);
    }

    /**
     * The expected trips a day between distinct regions, without those below {@code least}. Pairs at distance 0 get
     * none.
     */
    public FlowNetwork among(Regions regions, double least) {
        regions.require("population", region -> region.population() != null);
        regions.require("centre", region -> regions.isLocated(regions.indexOf(region.id())));
        if ((model == FlowModel.RADIATION) != (decay == null)) {
            throw new BadInputException(
                    decay == null
                            ? "A gravity model needs ‹decay›, such as 2 for the power of distance, or 0.05 for a"
                                    + " rate per km."
                            : "The radiation model has no ‹decay›.");
        }
        Geography geography = new Geography(regions);
        Memory.require(
                2.0 * Double.BYTES * geography.size() * geography.size(),
                "A model of " + Words.count(geography.size(), "region"));
        double[][] costs = geography.costs(model, Workers.of(1));
        double[] trips = Arrays.stream(geography.people())
                .map(people -> tripsPerPerson * people)
                .toArray();
        Solution solution = new Solver(geography, costs)
                .balance(
                        constraint,
                        new Margins(trips, trips, 0),
                        decay == null
                                ? new double[] {0, 0, 1}
                                : new double[] {originExponent, destinationExponent, decay});
        if (!solution.converged()
                || Arrays.stream(solution.origins())
                        .anyMatch(term -> Double.isNaN(term) || term == Double.POSITIVE_INFINITY)) {
            throw new BadInputException("No flows of this model meet the constraint '" + constraint
                    + "', as when one region has most of the people or all share one place. Choose another"
                    + " ‹constraint›.");
        }
        WeekFlowsBuilder flows = new WeekFlowsBuilder(Week.STATIC);
        for (int from = 0; from < costs.length; from++) {
            for (int to = 0; to < costs.length; to++) {
                double expected = solution.expected(from, to, costs[from][to]);
                if (expected >= least) {
                    flows.add(geography.index(from), geography.index(to), 0, expected);
                }
            }
        }
        return FlowSeries.of(regions, List.of(flows.build()))
                .network(WeekId.STATIC, NetworkOptions.DEFAULTS.withThreshold(0));
    }

    /** Which regions and pairs get no flows, and why. */
    public static List<String> warnings(Regions regions) {
        return new Geography(regions).warnings();
    }

    /** The model and its parameters, as in "the radiation model, with …". */
    @Override
    public String toString() {
        boolean fromOrigin = constraint == Constraint.TOTAL || constraint == Constraint.ATTRACTION;
        boolean toDestination = constraint == Constraint.TOTAL || constraint == Constraint.PRODUCTION;
        return "the " + model + " model, with the constraint '" + constraint + "'"
                + (decay == null
                        ? ""
                        : (fromOrigin ? ", origin exponent " + Words.exact(originExponent) : "")
                                + (toDestination ? ", destination exponent " + Words.exact(destinationExponent) : "")
                                + ", decay " + Words.exact(decay))
                + " and " + Words.exact(tripsPerPerson) + " trips a day for each person";
    }
}
