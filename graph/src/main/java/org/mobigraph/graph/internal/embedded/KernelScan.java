package org.mobigraph.graph.internal.embedded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Tx;
import org.neo4j.graphdb.Direction;
import org.neo4j.internal.kernel.api.EntityCursor;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipDataAccessor;
import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.storageengine.api.RelationshipSelection;

/** Reads whole nodes and relationships with the kernel's cursors, which find each record once. */
final class KernelScan implements AutoCloseable {
    private final KernelTransaction tx;
    private final NodeCursor node;
    private final PropertyCursor property;

    KernelScan(KernelTransaction tx) {
        this.tx = tx;
        node = tx.cursors().allocateNodeCursor(tx.cursorContext());
        property = tx.cursors().allocatePropertyCursor(tx.cursorContext(), tx.memoryTracker());
    }

    void allNodes(Consumer<Tx.AnyNode> visitor) {
        tx.dataRead().allNodesScan(node);
        visitNodes(visitor);
    }

    void node(long id, Consumer<Tx.AnyNode> visitor) {
        tx.dataRead().singleNode(id, node);
        visitNodes(visitor);
    }

    private void visitNodes(Consumer<Tx.AnyNode> visitor) {
        while (node.next()) {
            List<String> labels = Arrays.stream(node.labels().all())
                    .mapToObj(tx.tokenRead()::labelGetName)
                    .toList();
            visitor.accept(new Tx.AnyNode(node.nodeReference(), labels, props(node)));
        }
    }

    /** Those with an id from {@code from} to below {@code to}. */
    List<Tx.AnyLink> links(long from, long to) {
        List<Tx.AnyLink> links = new ArrayList<>();
        try (RelationshipScanCursor link = tx.cursors().allocateRelationshipScanCursor(tx.cursorContext())) {
            for (long id = from; id < to; id++) {
                tx.dataRead().singleRelationship(id, link);
                if (link.next()) {
                    links.add(link(link));
                }
            }
        }
        return links;
    }

    void linksAt(long id, boolean leaving, Consumer<Tx.AnyLink> visitor) {
        tx.dataRead().singleNode(id, node);
        if (!node.next()) {
            return;
        }
        try (RelationshipTraversalCursor link = tx.cursors().allocateRelationshipTraversalCursor(tx.cursorContext())) {
            node.relationships(
                    link, RelationshipSelection.selection(leaving ? Direction.OUTGOING : Direction.INCOMING));
            while (link.next()) {
                visitor.accept(link(link));
            }
        }
    }

    private Tx.AnyLink link(RelationshipDataAccessor link) {
        return new Tx.AnyLink(
                link.relationshipReference(),
                tx.tokenRead().relationshipTypeGetName(link.type()),
                link.sourceNodeReference(),
                link.targetNodeReference(),
                props(link));
    }

    private Props props(EntityCursor entity) {
        Props props = new Props();
        entity.properties(property);
        while (property.next()) {
            props.with(
                    tx.tokenRead().propertyKeyGetName(property.propertyKey()),
                    EmbeddedValues.plain(property.propertyValue().asObject()));
        }
        return props;
    }

    @Override
    public void close() {
        property.close();
        node.close();
    }
}
