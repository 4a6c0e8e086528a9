package org.mobigraph.graph;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mobigraph.model.RowSink;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.DatabaseStateService;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.ConstraintCreator;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.internal.kernel.api.security.LoginContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Neo4j inside this process. */
final class EmbeddedDatabase implements Database {
    private final DatabaseManagementService service;
    private final GraphDatabaseAPI graph;

    private EmbeddedDatabase(DatabaseManagementService service) {
        this.service = service;
        graph = (GraphDatabaseAPI) service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    static EmbeddedDatabase start(Path home) {
        DatabaseManagementService service = null;
        try {
            service = new DatabaseManagementServiceBuilder(home.toAbsolutePath())
                    .setConfig(EmbeddedSettings.closed())
                    .build();
            EmbeddedDatabase database = new EmbeddedDatabase(service);
            database.requireStarted();
            database.ensureSchema();
            return database;
        } catch (RuntimeException e) {
            if (service != null) {
                service.shutdown();
            }
            throw new StoreException("Neo4j could not open " + home, e);
        }
    }

    private void requireStarted() {
        graph.getDependencyResolver()
                .resolveDependency(DatabaseStateService.class)
                .causeOfFailure(graph.databaseId())
                .ifPresent(cause -> {
                    throw new IllegalStateException(cause);
                });
    }

    private void ensureSchema() {
        try (Transaction tx = graph.beginTx()) {
            Set<String> present = new HashSet<>();
            tx.schema().getConstraints().forEach(constraint -> present.add(constraint.getName()));
            for (IndexDefinition index : tx.schema().getIndexes()) {
                if (!index.isConstraintIndex()) {
                    present.add(index.getName());
                }
            }
            for (Schema.LinkIndex index : Schema.INDEXES) {
                if (!present.contains(index.name())) {
                    tx.schema()
                            .indexFor(RelationshipType.withName(index.type()))
                            .on(index.key())
                            .withName(index.name())
                            .create();
                }
            }
            for (Schema.Unique unique : Schema.CONSTRAINTS) {
                if (!present.contains(unique.name())) {
                    ConstraintCreator creator = tx.schema().constraintFor(Label.label(unique.label()));
                    for (String key : unique.keys()) {
                        creator = creator.assertPropertyIsUnique(key);
                    }
                    creator.withName(unique.name()).create();
                }
            }
            tx.commit();
        }
        try (Transaction tx = graph.beginTx()) {
            tx.schema().awaitIndexesOnline(1, TimeUnit.DAYS);
        }
    }

    @Override
    public <T> T read(Function<Tx, T> work) {
        try (InternalTransaction tx = begin()) {
            return work.apply(new EmbeddedTx(tx));
        }
    }

    @Override
    public void write(Consumer<Tx> work) {
        try (InternalTransaction tx = begin()) {
            work.accept(new EmbeddedTx(tx));
            tx.commit();
        }
    }

    private InternalTransaction begin() {
        return graph.beginTransaction(KernelTransaction.Type.EXPLICIT, LoginContext.AUTH_DISABLED);
    }

    @Override
    public void query(Query query, RowSink sink) {
        EmbeddedQuery.run(graph, query, sink);
    }

    @Override
    public void close() {
        service.shutdown();
    }
}
