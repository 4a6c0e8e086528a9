package org.mobigraph.queries;

import java.util.List;
import org.mobigraph.catalog.Catalog;
import org.mobigraph.graph.Procedure;
import org.mobigraph.graph.Store;
import org.mobigraph.queries.internal.AnalysisProcedures;

/**
 * The analyses as Cypher procedures: {@code mobigraph.weeks} gives the command's main table, {@code
 * mobigraph.weeks.relative} another, and {@code mobigraph.weeks.notes} its findings and warnings.
 */
public final class Procedures {
    private Procedures() {}

    /** Makes the procedures callable in a store's queries, and returns them. */
    public static List<Procedure> installIn(Store store) {
        List<Procedure> procedures = of(store);
        store.install(procedures);
        return procedures;
    }

    /** The same, but they are declared only if Neo4j starts in this process, which a served query can do without. */
    public static void installWhenNeeded(Store store) {
        store.installWhenNeeded(() -> of(store));
    }

    private static List<Procedure> of(Store store) {
        return Catalog.ENTRIES.stream()
                .flatMap(entry -> new AnalysisProcedures(entry, store).all().stream())
                .toList();
    }
}
