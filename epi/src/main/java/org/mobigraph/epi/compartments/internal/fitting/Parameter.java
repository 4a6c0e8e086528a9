package org.mobigraph.epi.compartments.internal.fitting;

import org.mobigraph.epi.compartments.internal.spec.Quantity;

/**
 * A value that can be fitted. The search works on its logarithm if it cannot be 0.
 *
 * @param usual its value if it is not fitted, and else the middle of the starts
 * @param pointer its place in the model's file; empty if it has none
 */
record Parameter(String name, double least, double most, double usual, boolean free, String pointer) {
    static final String R0 = "r0";
    static final String KAPPA_EXPONENT = "kappa_exponent";
    static final String INFECTED = "infected";
    static final String REPORTING = "reporting";
    static final String DISPERSION = "dispersion_k";

    /** A number of the model. One with a distribution is sought where that has its mass. */
    static Parameter of(Quantity quantity) {
        double usual = quantity.median();
        String kind = quantity.name().replaceFirst("_.*", "");
        double[] range = quantity.isUncertain()
                ? new double[] {quantity.quantile(1e-6), quantity.quantile(1 - 1e-6)}
                : switch (kind) {
                    case "days" -> new double[] {Math.min(usual, Math.max(0.5, usual / 20)), Math.min(1e6, 20 * usual)};
                    case "share", "initial", "season" -> new double[] {0, 1};
                    case "imports", "doses" -> new double[] {1e-3, 1e8};
                    default -> new double[] {0, Math.max(3, usual)};
                };
        return new Parameter(
                quantity.name(),
                range[0] < 1e-4 * range[1] && range[1] <= 100 ? 0 : range[0],
                range[1],
                usual,
                false,
                quantity.pointer());
    }

    Parameter fixedAt(double value) {
        return new Parameter(name, least, most, value, false, pointer);
    }

    Parameter freed() {
        return new Parameter(name, least, most, Math.max(least, usual), true, pointer);
    }

    boolean isDispersion() {
        return name.equals(DISPERSION);
    }

    boolean isLogarithmic() {
        return free && least > 0 && !isDispersion();
    }

    /** As the search sees a value. For k that is σ, which falls as k rises. */
    double inward(double value) {
        return isDispersion() ? 1 / Math.sqrt(value) : isLogarithmic() ? Math.log(value) : value;
    }

    double outward(double value) {
        return isDispersion()
                ? 1 / (value * value)
                : isLogarithmic() ? Math.max(least, Math.min(most, Math.exp(value))) : value;
    }

    double low() {
        return inward(!free ? usual : isDispersion() ? most : least);
    }

    double high() {
        return inward(!free ? usual : isDispersion() ? least : most);
    }

    /** A start for the search, from a share between 0 and 1. */
    double start(double share) {
        return isDispersion()
                ? 0.3
                : isLogarithmic()
                        ? Math.log(usual) + 1.6 * (share - 0.5)
                        : Math.min(most, Math.max(1.0, 2 * usual)) * (0.05 + 0.9 * share);
    }
}
