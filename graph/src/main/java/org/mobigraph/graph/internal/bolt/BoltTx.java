package org.mobigraph.graph.internal.bolt;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.model.BadInputException;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.SimpleQueryRunner;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/** A transaction on a server, in Cypher. Values are parameters, and names that may be a user's are quoted. */
final class BoltTx implements Tx {
    private static final String ANY_NODE = " RETURN id(n), labels(n), properties(n)";
    private static final String LINK = " RETURN id(r), id(startNode(r)), id(endNode(r)), properties(r)";

    private final SimpleQueryRunner tx;

    private boolean delivered;

    BoltTx(SimpleQueryRunner tx) {
        this.tx = tx;
    }

    private Result run(String cypher, Object... keysAndValues) {
        return tx.run(cypher, Values.parameters(keysAndValues));
    }

    /** Whether a visitor has been given a row. */
    boolean hasDelivered() {
        return delivered;
    }

    /** Cypher reads an escape even between backticks, and might find another backtick in it. */
    private static String named(String name) {
        if (name.toLowerCase(Locale.ROOT).contains("\\u")) {
            throw new BadInputException("A server cannot be given the label or type '" + name + "'.");
        }
        return ":`" + name.replace("`", "``") + "`";
    }

    @Override
    public void forEachNode(Consumer<AnyNode> visitor) {
        run("MATCH (n)" + ANY_NODE).forEachRemaining(row -> visitor.accept(anyNode(row)));
    }

    @Override
    public void forEachNodeAmong(long[] nodes, Consumer<AnyNode> visitor) {
        run("UNWIND $ids AS id MATCH (n) WHERE id(n) = id" + ANY_NODE, "ids", nodes)
                .forEachRemaining(row -> visitor.accept(anyNode(row)));
    }

    @Override
    public void forEachLink(@Nullable String type, Consumer<AnyLink> visitor) {
        run("MATCH ()-[r" + (type == null ? "" : named(type)) + "]->()" + LINK + ", type(r)")
                .forEachRemaining(row -> visitor.accept(anyLink(row)));
    }

    @Override
    public void forEachLinkAt(long[] nodes, boolean leaving, Consumer<AnyLink> visitor) {
        run(
                        "UNWIND $ids AS id MATCH (n) WHERE id(n) = id MATCH (n)" + (leaving ? "-[r]->()" : "<-[r]-()")
                                + LINK + ", type(r)",
                        "ids",
                        nodes)
                .forEachRemaining(row -> visitor.accept(anyLink(row)));
    }

    @Override
    public Set<String> vocabulary() {
        return Stream.of("labels", "relationshipTypes", "propertyKeys")
                .flatMap(procedure -> run("CALL db." + procedure + "()").stream())
                .map(row -> row.get(0).asString())
                .collect(Collectors.toSet());
    }

    private AnyNode anyNode(Record row) {
        return new AnyNode(row.get(0).asLong(), row.get(1).asList(Value::asString), props(row.get(2)));
    }

    private AnyLink anyLink(Record row) {
        return new AnyLink(
                row.get(0).asLong(),
                row.get(4).asString(),
                row.get(1).asLong(),
                row.get(2).asLong(),
                props(row.get(3)));
    }

    @Override
    public void forEachNode(String label, @Nullable String dataset, Consumer<Node> visitor) {
        run(
                        "MATCH (n:" + label + ")" + (dataset == null ? "" : " WHERE n.dataset = $dataset")
                                + " RETURN id(n), properties(n)",
                        "dataset",
                        Objects.toString(dataset, ""))
                .forEachRemaining(row -> visitor.accept(new Node(row.get(0).asLong(), props(row.get(1)))));
    }

    @Override
    public void forEachLinkFrom(long[] nodes, @Nullable String type, Consumer<Link> visitor) {
        run(
                        "UNWIND $ids AS id MATCH (n) WHERE id(n) = id MATCH (n)-[r" + (type == null ? "" : ":" + type)
                                + "]->()" + LINK,
                        "ids",
                        nodes)
                .forEachRemaining(row -> visitor.accept(link(row)));
    }

    @Override
    public void forEachLinkWith(String type, String key, String value, Consumer<Link> visitor) {
        run(
                        "MATCH ()-[r:" + type + "]->() USING INDEX r:" + type + "(" + key + ") WHERE r." + key
                                + " = $value" + LINK,
                        "value",
                        value)
                .forEachRemaining(row -> visitor.accept(link(row)));
    }

    @Override
    public Map<String, Long> findNodes(String label, String dataset, List<String> ids) {
        return run(
                        "UNWIND $ids AS id MATCH (n:" + label + " {dataset: $dataset, id: id}) RETURN id, id(n)",
                        "ids",
                        ids,
                        "dataset",
                        dataset)
                .stream()
                .collect(Collectors.toMap(
                        row -> row.get(0).asString(), row -> row.get(1).asLong()));
    }

    @Override
    public Map<Long, Props> properties(long[] nodes) {
        return run("UNWIND $ids AS id MATCH (n) WHERE id(n) = id RETURN id, properties(n)", "ids", nodes).stream()
                .collect(Collectors.toMap(row -> row.get(0).asLong(), row -> props(row.get(1))));
    }

    @Override
    public long[] createNodes(List<String> labels, List<Props> nodes) {
        return run(
                        "UNWIND range(0, size($rows) - 1) AS i CREATE (n"
                                + labels.stream().map(BoltTx::named).collect(Collectors.joining())
                                + ") SET n = $rows[i] RETURN id(n) ORDER BY i",
                        "rows",
                        nodes.stream().map(BoltTx::sendable).toList())
                .stream()
                .mapToLong(row -> row.get(0).asLong())
                .toArray();
    }

    @Override
    public void createLinks(String type, List<Link> links) {
        run(
                        "UNWIND $rows AS row MATCH (a) WHERE id(a) = row[0] MATCH (b) WHERE id(b) = row[1]"
                                + " CREATE (a)-[r" + named(type) + "]->(b) SET r = row[2]",
                        "rows",
                        links.stream()
                                .map(link -> List.of(link.from(), link.to(), sendable(link.props())))
                                .toList())
                .consume();
    }

    @Override
    public void updateNodes(List<Node> nodes) {
        run(
                        "UNWIND $rows AS row MATCH (n) WHERE id(n) = row[0] SET n += row[1]",
                        "rows",
                        nodes.stream()
                                .map(node -> List.of(node.id(), sendable(node.props())))
                                .toList())
                .consume();
    }

    @Override
    public void updateLinks(List<Link> links) {
        run(
                        "UNWIND $rows AS row MATCH ()-[r]->() WHERE id(r) = row[0] SET r += row[1]",
                        "rows",
                        links.stream()
                                .map(link -> List.of(link.id(), sendable(link.props())))
                                .toList())
                .consume();
    }

    @Override
    public void removeLabel(String label, long... ids) {
        run("UNWIND $ids AS id MATCH (n) WHERE id(n) = id REMOVE n" + named(label), "ids", ids)
                .consume();
    }

    @Override
    public void deleteNodes(long... ids) {
        run("UNWIND $ids AS id MATCH (n) WHERE id(n) = id DETACH DELETE n", "ids", ids)
                .consume();
    }

    @Override
    public void deleteLinks(long... ids) {
        run("UNWIND $ids AS id MATCH ()-[r]->() WHERE id(r) = id DELETE r", "ids", ids)
                .consume();
    }

    private Link link(Record row) {
        return new Link(row.get(0).asLong(), row.get(1).asLong(), row.get(2).asLong(), props(row.get(3)));
    }

    private Props props(Value map) {
        delivered = true;
        Props props = new Props();
        map.asMap().forEach((key, value) -> props.with(key, BoltValues.plain(value)));
        return props;
    }

    private static Map<String, @Nullable Object> sendable(Props props) {
        Map<String, @Nullable Object> values = new HashMap<>(props.asMap());
        values.replaceAll((key, value) -> value == null ? null : BoltValues.sendable(value));
        return values;
    }
}
