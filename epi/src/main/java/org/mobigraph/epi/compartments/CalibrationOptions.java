package org.mobigraph.epi.compartments;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.Checks;

/** What {@link Calibration} fits, and to which weeks. Start from {@link #DEFAULTS}; each {@code with} gives a copy. */
public final class CalibrationOptions {
    public static final CalibrationOptions DEFAULTS = new CalibrationOptions();

    private @Nullable LocalDate until;
    private double reporting = 0.1;
    private Map<String, Double> fixed = Map.of();
    private List<String> free = List.of();
    private List<Integer> shifts = List.of(-14, -7, 7, 14);
    private int starts = 8;

    private CalibrationOptions() {}

    private CalibrationOptions with(Consumer<CalibrationOptions> change) {
        CalibrationOptions copy = new CalibrationOptions();
        copy.until = until;
        copy.reporting = reporting;
        copy.fixed = fixed;
        copy.free = free;
        copy.shifts = shifts;
        copy.starts = starts;
        change.accept(copy);
        return copy;
    }

    /** The last day to fit; later weeks are scored. If null, all whole weeks that have flows are fitted. */
    public @Nullable LocalDate until() {
        return until;
    }

    public CalibrationOptions withUntil(@Nullable LocalDate value) {
        return with(copy -> copy.until = value);
    }

    /** The share of the entries into the reported state that are reported. */
    public double reporting() {
        return reporting;
    }

    public CalibrationOptions withReporting(double value) {
        Checks.between("‹reporting›", value, 1e-6, 1);
        return with(copy -> copy.reporting = value);
    }

    /** Parameters that are held at a value, by name. */
    public Map<String, Double> fixed() {
        return fixed;
    }

    public CalibrationOptions withFixed(Map<String, Double> value) {
        return with(copy -> copy.fixed = value);
    }

    /** Further parameters to fit, such as days_I. */
    public List<String> free() {
        return free;
    }

    public CalibrationOptions withFree(List<String> value) {
        return with(copy -> copy.free = List.copyOf(value));
    }

    /** The days by which counterfactuals move the change in mobility; negative is earlier. */
    public List<Integer> shifts() {
        return shifts;
    }

    public CalibrationOptions withShifts(List<Integer> value) {
        value.forEach(days -> Checks.between("‹shift›", days, -365, 365));
        return with(copy -> copy.shifts = List.copyOf(value));
    }

    /** How many points the search starts from. */
    public int starts() {
        return starts;
    }

    public CalibrationOptions withStarts(int value) {
        Checks.between("‹starts›", value, 1, 1000);
        return with(copy -> copy.starts = value);
    }
}
