package org.mobigraph.graph.internal.embedded;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.internal.kernel.api.TokenWrite;
import org.neo4j.internal.kernel.api.Write;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.values.storable.Values;

/** A transaction on Neo4j's Java API, which starts seconds sooner than Cypher does. */
// Numeric ids are stable while mobigraph holds the store, and far smaller than element ids.
@SuppressWarnings("removal")
public final class EmbeddedTx implements Tx {
    private final InternalTransaction tx;

    EmbeddedTx(InternalTransaction tx) {
        this.tx = tx;
    }

    @Override
    public void forEachNode(Consumer<AnyNode> visitor) {
        try (KernelScan scan = new KernelScan(tx.kernelTransaction())) {
            scan.allNodes(visitor);
        }
    }

    @Override
    public void forEachNodeAmong(long[] nodes, Consumer<AnyNode> visitor) {
        try (KernelScan scan = new KernelScan(tx.kernelTransaction())) {
            Arrays.stream(nodes).forEach(node -> scan.node(node, visitor));
        }
    }

    @Override
    public void forEachLink(@Nullable String type, Consumer<AnyLink> visitor) {
        try (Stream<Relationship> links = type == null
                ? tx.getAllRelationships().stream()
                : tx.findRelationships(RelationshipType.withName(type)).stream()) {
            links.forEach(link -> visitor.accept(new AnyLink(
                    link.getId(), link.getType().name(), link.getStartNodeId(), link.getEndNodeId(), props(link))));
        }
    }

    @Override
    public void forEachLinkAt(long[] nodes, boolean leaving, Consumer<AnyLink> visitor) {
        try (KernelScan scan = new KernelScan(tx.kernelTransaction())) {
            Arrays.stream(nodes).forEach(node -> scan.linksAt(node, leaving, visitor));
        }
    }

    @Override
    public Set<String> vocabulary() {
        Set<String> names = new HashSet<>();
        tx.getAllLabels().forEach(label -> names.add(label.name()));
        tx.getAllRelationshipTypes().forEach(type -> names.add(type.name()));
        tx.getAllPropertyKeys().forEach(names::add);
        return names;
    }

    @Override
    public void forEachNode(String label, @Nullable String dataset, Consumer<Node> visitor) {
        try (ResourceIterator<org.neo4j.graphdb.Node> nodes = dataset == null
                ? tx.findNodes(Label.label(label))
                : tx.findNodes(Label.label(label), Schema.DATASET_KEY, dataset)) {
            nodes.forEachRemaining(node -> visitor.accept(new Node(node.getId(), props(node))));
        }
    }

    @Override
    public void forEachLinkFrom(long[] nodes, @Nullable String type, Consumer<Link> visitor) {
        for (long id : nodes) {
            org.neo4j.graphdb.Node node = tx.newNodeEntity(id);
            try (ResourceIterable<Relationship> links = type == null
                    ? node.getRelationships(Direction.OUTGOING)
                    : node.getRelationships(Direction.OUTGOING, RelationshipType.withName(type))) {
                links.forEach(link -> visitor.accept(link(link)));
            }
        }
    }

    @Override
    public void forEachLinkWith(String type, String key, String value, Consumer<Link> visitor) {
        try (ResourceIterator<Relationship> links = tx.findRelationships(RelationshipType.withName(type), key, value)) {
            links.forEachRemaining(link -> visitor.accept(link(link)));
        }
    }

    @Override
    public Map<String, Long> findNodes(String label, String dataset, List<String> ids) {
        Map<String, Long> found = new HashMap<>();
        for (String id : ids) {
            try (ResourceIterator<org.neo4j.graphdb.Node> nodes =
                    tx.findNodes(Label.label(label), Schema.DATASET_KEY, dataset, Schema.ID, id)) {
                nodes.forEachRemaining(node -> found.put(id, node.getId()));
            }
        }
        return found;
    }

    @Override
    public Map<Long, Props> properties(long[] nodes) {
        return Arrays.stream(nodes).boxed().collect(Collectors.toMap(id -> id, id -> props(tx.newNodeEntity(id))));
    }

    private static Link link(Relationship link) {
        return new Link(link.getId(), link.getStartNodeId(), link.getEndNodeId(), props(link));
    }

    private static Props props(Entity entity) {
        Map<String, @Nullable Object> values = entity.getAllProperties();
        values.replaceAll((key, value) -> EmbeddedValues.plain(requireNonNull(value)));
        return new Props(values);
    }

    @Override
    public long[] createNodes(List<String> labels, List<Props> nodes) {
        Label[] all = labels.stream().map(Label::label).toArray(Label[]::new);
        return nodes.stream()
                .mapToLong(props -> set(tx.createNode(all), props).getId())
                .toArray();
    }

    @Override
    public void createLinks(String type, List<Link> links) {
        try {
            Write write = tx.kernelTransaction().dataWrite();
            TokenWrite tokens = tx.kernelTransaction().tokenWrite();
            int typeId = tokens.relationshipTypeGetOrCreateForName(type);
            for (Link link : links) {
                long id = write.relationshipCreate(link.from(), typeId, link.to());
                for (Map.Entry<String, @Nullable Object> property :
                        link.props().asMap().entrySet()) {
                    if (property.getValue() != null) {
                        write.relationshipSetProperty(
                                id,
                                tokens.propertyKeyGetOrCreateForName(property.getKey()),
                                Values.of(EmbeddedValues.storable(property.getValue())));
                    }
                }
            }
        } catch (KernelException e) {
            throw new StoreException("Neo4j refused a relationship", e);
        }
    }

    @Override
    public void updateNodes(List<Node> nodes) {
        nodes.forEach(node -> set(tx.newNodeEntity(node.id()), node.props()));
    }

    @Override
    public void updateLinks(List<Link> links) {
        links.forEach(link -> set(tx.getRelationshipById(link.id()), link.props()));
    }

    private static Entity set(Entity entity, Props props) {
        props.asMap().forEach((key, value) -> {
            if (value != null) {
                entity.setProperty(key, EmbeddedValues.storable(value));
            } else if (entity.hasProperty(key)) {
                entity.removeProperty(key);
            }
        });
        return entity;
    }

    @Override
    public void removeLabel(String label, long... ids) {
        Arrays.stream(ids).forEach(id -> tx.newNodeEntity(id).removeLabel(Label.label(label)));
    }

    @Override
    public void deleteNodes(long... ids) {
        try {
            Write write = tx.kernelTransaction().dataWrite();
            for (long id : ids) {
                write.nodeDetachDelete(id);
            }
        } catch (KernelException e) {
            throw new StoreException("Neo4j refused a deletion", e);
        }
    }

    @Override
    public void deleteLinks(long... ids) {
        Arrays.stream(ids).forEach(id -> tx.newRelationshipEntity(id).delete());
    }
}
