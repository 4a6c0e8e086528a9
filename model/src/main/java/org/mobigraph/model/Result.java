package org.mobigraph.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mobigraph.model.internal.text.Words;

/** What an analysis gives to a command, a procedure or a report. */
public interface Result {
    /** All tables, the main one first. */
    List<Table> tables();

    /** What was found, in plain sentences. */
    List<String> findings();

    /** The main finding in two or three plain sentences. By default these are the first findings, each whole. */
    default List<String> summary() {
        List<String> summary = new ArrayList<>();
        for (String finding : findings()) {
            if (!summary.isEmpty()
                    && (String.join(" ", summary) + " " + finding).split("\\. (?=\\p{Lu})", -1).length > 3) {
                break;
            }
            summary.add(finding);
        }
        return summary;
    }

    /** What it takes as given beyond the options that were named, such as a data set's settings. */
    default List<String> assumptions() {
        return List.of();
    }

    /** Texts that go with the tables, by the name of the file that each belongs in. */
    default Map<String, String> documents() {
        return Map.of();
    }

    /** What the reader must know to trust the numbers. */
    List<String> warnings();

    /** The table of this name; an unknown one is bad input. */
    default Table table(String name) {
        List<Table> tables = tables();
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("This result has no table '" + name + "'. Its tables are: "
                        + Words.all(tables.stream().map(Table::name).toList()) + "."));
    }
}
