package org.mobigraph.graph.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One transaction, with the few operations that storing and projecting need. */
public interface Tx {
    /** With Neo4j's own id. */
    record Node(long id, Props props) {}

    /** A relationship, with Neo4j's ids for it and its ends. */
    record Link(long id, long from, long to, Props props) {}

    /** A node with its labels, which may be anyone's. */
    record AnyNode(long id, List<String> labels, Props props) {}

    /** A relationship with its type, which may be anyone's. */
    record AnyLink(long id, String type, long from, long to, Props props) {}

    /** Every node in the database. */
    void forEachNode(Consumer<AnyNode> visitor);

    void forEachNodeAmong(long[] nodes, Consumer<AnyNode> visitor);

    /** Every relationship in the database; of one type only, if one is given. */
    void forEachLink(@Nullable String type, Consumer<AnyLink> visitor);

    /** The relationships that leave these nodes, or else those that reach them. */
    void forEachLinkAt(long[] nodes, boolean leaving, Consumer<AnyLink> visitor);

    /** The labels, types and keys that the database has ever been given. */
    Set<String> vocabulary();

    /** The nodes with a label; of one data set only, if one is given. */
    void forEachNode(String label, @Nullable String dataset, Consumer<Node> visitor);

    /** The relationships that leave these nodes; of one type only, if one is given. */
    void forEachLinkFrom(long[] nodes, @Nullable String type, Consumer<Link> visitor);

    /** The relationships with a value, by the index on that key. */
    void forEachLinkWith(String type, String key, String value, Consumer<Link> visitor);

    /** The nodes with these ids in a data set, by id; those that it lacks are left out. */
    Map<String, Long> findNodes(String label, String dataset, List<String> ids);

    Map<Long, Props> properties(long[] nodes);

    long[] createNodes(List<String> labels, List<Props> nodes);

    /** Creates relationships; their ids are ignored. */
    void createLinks(String type, List<Link> links);

    void updateNodes(List<Node> nodes);

    void updateLinks(List<Link> links);

    void removeLabel(String label, long... ids);

    /** Deletes nodes, with any relationships that they still have. */
    void deleteNodes(long... ids);

    void deleteLinks(long... ids);

    default List<Node> nodes(String label, @Nullable String dataset) {
        List<Node> nodes = new ArrayList<>();
        forEachNode(label, dataset, nodes::add);
        return nodes;
    }

    default long[] nodeIds(String label, @Nullable String dataset) {
        LongStream.Builder ids = LongStream.builder();
        forEachNode(label, dataset, node -> ids.add(node.id()));
        return ids.build().toArray();
    }

    default long createNode(String label, Props props) {
        return createNodes(List.of(label), List.of(props))[0];
    }

    default void updateNode(long id, Props props) {
        updateNodes(List.of(new Node(id, props)));
    }

    /** Updates the nodes of a data set that have these ids, and creates the others. */
    default void upsert(String label, String dataset, List<Props> nodes) {
        Map<String, Long> existing = new HashMap<>();
        forEachNode(label, dataset, node -> existing.put(node.props().text(Schema.ID), node.id()));
        List<Node> changed = new ArrayList<>();
        List<Props> added = new ArrayList<>();
        for (Props node : nodes) {
            Long id = existing.get(node.text(Schema.ID));
            if (id == null) {
                added.add(node);
            } else {
                changed.add(new Node(id, node));
            }
        }
        updateNodes(changed);
        createNodes(List.of(label), added);
    }
}
