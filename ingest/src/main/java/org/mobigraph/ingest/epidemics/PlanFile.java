package org.mobigraph.ingest.epidemics;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.internal.text.Words;

/** A table of links and the factors on their trips, as 'restrict' writes it. */
public final class PlanFile {
    private static final Role ORIGIN = Role.text("origin", "origin from source origin_name", Trait.REQUIRED);
    private static final Role DESTINATION =
            Role.text("destination", "destination to target destination_name", Trait.REQUIRED);
    private static final Role FACTOR = Role.number("factor", "factor", Trait.REQUIRED);
    private static final Role BUDGET = Role.number("budget", "budget");
    private static final Layout LAYOUT =
            new Layout("", List.of(ORIGIN, DESTINATION, FACTOR, BUDGET), List.of(List.of(ORIGIN, DESTINATION, FACTOR)));

    private PlanFile() {}

    /** {@code budget} picks the rows of one plan, where the file has several. */
    public static WhatIf.Plan read(Path path, @Nullable Double budget, ReadOptions options, Consumer<String> warnings) {
        Notes notes = new Notes();
        Map<Double, List<WhatIf.Cut>> plans = new TreeMap<>();
        try (Sheet sheet = Sheet.open(path, LAYOUT, Columns.USUAL, options, notes)) {
            NumberColumn factors = sheet.numbers("factor", sheet.column(FACTOR));
            NumberColumn budgets = sheet.column(BUDGET) < 0 ? null : sheet.numbers("budget", sheet.column(BUDGET));
            while (sheet.next()) {
                double factor = factors.notNegative();
                if (factor > 1) {
                    throw sheet.problem(
                            "a plan only lessens travel, so a factor is at most 1, not " + Words.exact(factor) + ".");
                }
                plans.computeIfAbsent(budgets == null ? Double.NaN : budgets.notNegative(), key -> new ArrayList<>())
                        .add(new WhatIf.Cut(
                                sheet.label(sheet.column(ORIGIN), "origin"),
                                sheet.label(sheet.column(DESTINATION), "destination"),
                                factor));
            }
            if (plans.isEmpty() || (budget != null && budgets == null)) {
                throw sheet.file()
                        .source()
                        .problem(
                                plans.isEmpty()
                                        ? "there are no links in it."
                                        : "it has no column 'budget' for ‹planBudget› to choose by.");
            }
            if (budget == null ? plans.size() > 1 : !plans.containsKey(budget)) {
                throw sheet.file()
                        .source()
                        .problem("choose one of its plans with ‹planBudget›: "
                                + Words.all(plans.keySet().stream()
                                        .map(Words::exact)
                                        .toList()) + ".");
            }
        }
        notes.list().forEach(warnings);
        return new WhatIf.Plan(budget == null ? plans.values().iterator().next() : requireNonNull(plans.get(budget)));
    }
}
