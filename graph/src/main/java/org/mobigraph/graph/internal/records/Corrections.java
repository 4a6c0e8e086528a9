package org.mobigraph.graph.internal.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.model.Outline;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/**
 * Which values of a data set's regions were set by {@code import regions}, so that an append leaves them alone. A data
 * set from before these marks may have any value corrected, so there all count as such.
 */
public final class Corrections {
    /** On the node of a data set that has had the marks from its start. */
    static final String MARKED = "marksCorrections";

    private static final String CORRECTED = "corrected";

    private final boolean marked;
    private final Map<String, Set<String>> fieldsById = new HashMap<>();

    public Corrections(Tx tx, String dataset) {
        marked = Catalog.datasetNode(tx, dataset).orElseThrow().props().flag(MARKED);
        tx.forEachNode(
                Schema.REGION,
                dataset,
                node -> fieldsById.put(
                        node.props().text(Schema.ID), new TreeSet<>(node.props().anyOf(CORRECTED, String.class))));
    }

    public boolean keeps(RegionField field, String id) {
        return !marked || fieldsById.getOrDefault(id, Set.of()).contains(Words.keyword(field));
    }

    /** Marks the values in which {@code after} differs. */
    public static void mark(Tx tx, String dataset, Regions before, Regions after) {
        List<Props> marks = new ArrayList<>();
        new Corrections(tx, dataset).fieldsById.forEach((id, fields) -> {
            Arrays.stream(RegionField.values())
                    .filter(field -> !Objects.equals(field.of(before, id), field.of(after, id)))
                    .forEach(field -> fields.add(Words.keyword(field)));
            if (!fields.isEmpty()) {
                marks.add(new Props().with(Schema.ID, id).with(CORRECTED, fields.toArray(String[]::new)));
            }
        });
        tx.upsert(Schema.REGION, dataset, marks);
    }

    /** The regions after an append: what its files say counts, unless the stored value is a correction. */
    public Regions merge(Regions stored, Regions given) {
        List<Region> kept = stored.list().stream()
                .map(region -> new Region(
                        region.id(),
                        keeps(RegionField.NAME, region.id()) ? region.name() : region.id(),
                        keeps(RegionField.CENTRE, region.id()) ? region.centre() : null,
                        keeps(RegionField.POPULATION, region.id()) ? region.population() : null,
                        keeps(RegionField.GROUP, region.id()) ? region.group() : null))
                .toList();
        Map<String, Outline> shapes = new HashMap<>(stored.outlines());
        shapes.keySet().removeIf(id -> !keeps(RegionField.SHAPE, id));
        return Regions.of(kept).withOutlines(shapes).completedFrom(given.completedFrom(stored));
    }
}
