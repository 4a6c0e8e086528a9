package org.mobigraph.ingest.internal.flows;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.matsim.XmlFile;

/**
 * What JGraphT's importers pass over in GraphML and GEXF: which edges have no direction, and the attributes' defaults.
 */
final class NetworkOutline {
    final BitSet undirected = new BitSet();
    final Map<String, String> edgeDefaults = new HashMap<>();
    final boolean isGexf;

    NetworkOutline(Source source, ReadOptions options, Notes notes) {
        try (XmlFile xml = new XmlFile(source, options, notes)) {
            isGexf = xml.next().equals("gexf");
            // The importers would load what it names.
            if (xml.hasDoctype()) {
                throw source.problem("it has a DOCTYPE, which is never loaded. Take that line out.");
            }
            scan(xml);
        }
    }

    private void scan(XmlFile xml) {
        boolean usuallyDirected = true;
        boolean ofEdges = false;
        String attribute = "";
        int graphs = 0;
        int edges = 0;
        for (String tag = xml.next(); !tag.isEmpty(); tag = xml.next()) {
            switch (tag) {
                case "graph" -> {
                    if (++graphs > 1 || "dynamic".equals(xml.written("mode"))) {
                        throw xml.problem("it holds several networks, or one that changes in time. Save each as a"
                                + " file of its own, with its date in the name.");
                    }
                    usuallyDirected = isGexf
                            ? "directed".equals(xml.written("defaultedgetype"))
                            : !"undirected".equals(xml.written("edgedefault"));
                }
                case "attributes" -> ofEdges = "edge".equals(xml.written("class"));
                case "attribute" -> attribute = Objects.toString(xml.written("title"), "");
                case "key" -> {
                    ofEdges = "edge".equals(xml.written("for")) || "all".equals(xml.written("for"));
                    attribute = Objects.toString(xml.written("attr.name"), "");
                }
                case "default" -> {
                    if (ofEdges) {
                        edgeDefaults.put(attribute, xml.text());
                    }
                }
                case "edge" -> {
                    String own = xml.written(isGexf ? "type" : "directed");
                    undirected.set(edges++, own == null ? !usuallyDirected : !own.matches("directed|true|1"));
                }
                case "hyperedge" -> throw xml.problem("an edge among several nodes is no flow.");
                default -> {}
            }
        }
    }
}
