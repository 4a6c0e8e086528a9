package org.mobigraph.ingest.internal.flows;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.gexf.SimpleGEXFEventDrivenImporter;
import org.jgrapht.nio.graphml.SimpleGraphMLEventDrivenImporter;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.TextDecoder;
import org.mobigraph.ingest.internal.matsim.XmlFile;
import org.mobigraph.ingest.internal.regions.Listing;
import org.mobigraph.ingest.internal.regions.RegionReader;
import org.mobigraph.ingest.internal.rows.Rows;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Region;
import org.mobigraph.model.internal.Memory;

/** GraphML or GEXF, through JGraphT's importers, as a table of edges and one of nodes. */
final class NetworkFile {
    private static final int BYTES_AN_EDGE = 300;
    private static final Set<String> BUILT_IN = Set.of("id", "source", "target", "type", "label");

    /** A node's x and y are a drawing's more often than a map's. */
    private static final Set<String> NO_PROPERTIES = Set.of("x", "y", "z", "pid");

    private final Source source;
    private final ReadOptions options;
    private final Notes notes;
    private final NetworkOutline outline;
    private final Elements edges = new Elements("origin", "destination");
    private final Elements nodes = new Elements("id");

    /** A table that gains a column with each new attribute. */
    private static final class Elements {
        final List<String> header;
        final List<List<String>> rows = new ArrayList<>();
        private final int fixed;

        Elements(String... first) {
            header = new ArrayList<>(List.of(first));
            fixed = first.length;
        }

        void start(String... cells) {
            rows.add(new ArrayList<>(Stream.of(cells).map(Cells::trim).toList()));
        }

        void set(String name, String value) {
            if (header.lastIndexOf(name) < fixed && header.size() < Limits.COLUMNS) {
                header.add(name);
            }
            List<String> row = rows.get(rows.size() - 1);
            row.addAll(Collections.nCopies(header.size() - row.size(), ""));
            if (header.lastIndexOf(name) >= fixed) {
                row.set(header.lastIndexOf(name), Cells.trim(value));
            }
        }
    }

    NetworkFile(Source source, ReadOptions options, Notes notes) throws IOException {
        this.source = source;
        this.options = options;
        this.notes = notes;
        outline = new NetworkOutline(source, options, notes);
        EventDrivenImporter<String, Triple<String, String, Double>> importer = importer();
        importer.addVertexConsumer(nodes::start);
        importer.addVertexAttributeConsumer((key, value) -> {
            if (!NO_PROPERTIES.contains(key.getSecond()) && !value.getValue().equals(key.getFirst())) {
                nodes.set(key.getSecond().equals("id") ? "title" : key.getSecond(), value.getValue());
            }
        });
        importer.addEdgeConsumer(edge -> {
            edges.start(edge.getFirst(), edge.getSecond());
            outline.edgeDefaults.forEach(edges::set);
            if (edges.rows.size() % 100_000 == 0) {
                Memory.require((double) BYTES_AN_EDGE * edges.rows.size(), "Reading " + source.name());
            }
        });
        importer.addEdgeAttributeConsumer((key, value) -> {
            if (!BUILT_IN.contains(key.getSecond())) {
                edges.set(key.getSecond(), value.getValue());
            }
        });
        try (Reader text = new TextDecoder(
                source, options.encoding() != null ? options.encoding() : XmlFile.declared(source), notes)) {
            importer.importInput(text);
        } catch (ImportException e) {
            throw source.problem("this network cannot be read ("
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                    + "). Open it in Gephi or NetworkX, and save it again.");
        }
    }

    static boolean startsAs(String start) {
        return Pattern.compile("(?s)<(.*<)?(graphml|gexf)[\\s>]").matcher(start).lookingAt();
    }

    /** The schemas are not checked, as Gephi's and NetworkX's own files fail them. */
    private EventDrivenImporter<String, Triple<String, String, Double>> importer() {
        if (outline.isGexf) {
            SimpleGEXFEventDrivenImporter gexf = new SimpleGEXFEventDrivenImporter();
            gexf.setSchemaValidation(false);
            return gexf;
        }
        SimpleGraphMLEventDrivenImporter graphMl = new SimpleGraphMLEventDrivenImporter();
        graphMl.setSchemaValidation(false);
        // So a weight stays text, and one that is no number is refused.
        graphMl.setEdgeWeightAttributeName("");
        return graphMl;
    }

    /** An edge without direction is a row each way. */
    TableFile edges() {
        List<Row> rows = new ArrayList<>();
        int weight = outline.isGexf ? edges.header.indexOf("weight") : -1;
        for (int edge = 0; edge < edges.rows.size(); edge++) {
            List<String> cells = edges.rows.get(edge);
            cells.addAll(Collections.nCopies(edges.header.size() - cells.size(), ""));
            // GEXF leaves out a weight of 1.
            if (weight >= 0 && cells.get(weight).isEmpty()) {
                cells.set(weight, "1");
            }
            rows.add(new Row(edge + 1L, cells));
            if (outline.undirected.get(edge) && !cells.get(0).equals(cells.get(1))) {
                List<String> back = new ArrayList<>(cells);
                Collections.swap(back, 0, 1);
                rows.add(new Row(edge + 1L, back));
            }
        }
        if (!outline.undirected.isEmpty()) {
            notes.add(source, "its edges have no direction, so each counts in full both ways.");
        }
        return table(source.countedIn("edge"), edges.header, rows, notes);
    }

    /** Every node, also one without edges, with what its attributes say. */
    List<Region> nodes() {
        List<Row> rows = IntStream.range(0, nodes.rows.size())
                .mapToObj(node -> new Row(node + 1L, nodes.rows.get(node)))
                .toList();
        try {
            return rows.isEmpty()
                    ? List.of()
                    : new RegionReader(table(source.countedIn("node"), nodes.header, rows, new Notes()))
                            .list().stream().map(Listing::region).toList();
        } catch (BadInputException e) {
            notes.add("The nodes' attributes were not used. " + e.getMessage());
            return rows.stream()
                    .map(row -> row.cell(0))
                    .filter(id -> !id.isEmpty())
                    .map(Region::of)
                    .toList();
        }
    }

    private TableFile table(Source counted, List<String> header, List<Row> data, Notes into) {
        List<Row> rows =
                Stream.concat(Stream.of(new Row(0, header)), data.stream()).toList();
        return TableFile.typed(counted, () -> Rows.of(rows), options, into);
    }
}
