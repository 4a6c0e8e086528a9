package org.mobigraph.model;

import java.util.List;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.text.Words;

/**
 * The contacts a day that a person of each row's age has with each column's, in one setting such as school.
 *
 * @param ages the groups; empty if the matrix does not name them
 */
public record ContactMatrix(String setting, List<AgeBand> ages, List<List<Double>> rows) {
    /** The setting of a matrix that has all contacts. */
    public static final String ALL = "all";

    public ContactMatrix {
        ages = List.copyOf(ages);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Double> row : rows) {
            if (row.size() != rows.size()) {
                throw new BadInputException("The contacts for '" + setting + "' must be a square matrix, but it has "
                        + Words.count(rows.size(), "row") + " and one of " + Words.count(row.size(), "number") + ".");
            }
            row.forEach(contacts -> Checks.notNegative("A number of contacts", contacts));
        }
        if (rows.isEmpty() || (!ages.isEmpty() && ages.size() != rows.size())) {
            throw new BadInputException("The contacts for '" + setting + "' need a row for each age group.");
        }
    }
}
