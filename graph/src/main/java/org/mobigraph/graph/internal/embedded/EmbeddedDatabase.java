package org.mobigraph.graph.internal.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.mobigraph.graph.Procedure;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.cypher.QueryWatch;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.RowSink;
import org.mobigraph.model.Workers;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.ConnectorPortRegister;
import org.neo4j.configuration.connectors.ConnectorType;
import org.neo4j.dbms.DatabaseStateService;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.graphdb.facade.DatabaseManagementServiceFactory;
import org.neo4j.graphdb.facade.GraphDatabaseDependencies;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.graphdb.factory.module.edition.AbstractEditionModule;
import org.neo4j.graphdb.factory.module.edition.CommunityEditionModule;
import org.neo4j.graphdb.schema.ConstraintCreator;
import org.neo4j.graphdb.schema.IndexCreator;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.internal.id.IdGenerator;
import org.neo4j.internal.id.IdGeneratorFactory;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.internal.kernel.api.security.LoginContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.factory.DbmsInfo;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Neo4j inside this process. */
public final class EmbeddedDatabase implements Database {
    /** The one user of a served store. */
    public static final String USER = "neo4j";

    private static final long LINKS_A_JOB = 2000;

    private final DatabaseManagementService service;
    private final GraphDatabaseAPI graph;

    private EmbeddedDatabase(DatabaseManagementService service) {
        this.service = service;
        graph = (GraphDatabaseAPI) service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    public static EmbeddedDatabase start(Path home) {
        return start(home, EmbeddedSettings.closed(), CommunityEditionModule::new);
    }

    public static EmbeddedDatabase serve(Path home, int port, String password, Duration timeLimit) {
        try {
            new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        } catch (IOException e) {
            throw new BadInputException(
                    "Port " + port + " is in use. Choose another with ‹boltPort›, or 0 for any.", e);
        }
        return start(home, EmbeddedSettings.served(port, timeLimit), global -> new ServedEdition(global, password));
    }

    private static EmbeddedDatabase start(
            Path home, Map<Setting<?>, Object> settings, Function<GlobalModule, AbstractEditionModule> edition) {
        DatabaseManagementService service = null;
        try {
            service = new DatabaseManagementServiceFactory(DbmsInfo.COMMUNITY, edition)
                    .build(EmbeddedSettings.config(home, settings), false, GraphDatabaseDependencies.newDependencies());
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

    public void install(List<Procedure> procedures) {
        try {
            for (Procedure procedure : procedures) {
                graph.getDependencyResolver()
                        .resolveDependency(GlobalProcedures.class)
                        .register(new KernelProcedure(procedure));
            }
        } catch (ProcedureException e) {
            throw new StoreException("A procedure could not be installed", e);
        }
    }

    public int boltPort() {
        return graph.getDependencyResolver()
                .resolveDependency(ConnectorPortRegister.class)
                .getLocalAddress(ConnectorType.BOLT)
                .getPort();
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
            Schema.Index places = Schema.PLACE_VISITS;
            if (!present.contains(places.name())) {
                IndexCreator creator = tx.schema().indexFor(Label.label(places.label()));
                for (String key : places.keys()) {
                    creator = creator.on(key);
                }
                creator.withName(places.name()).create();
            }
            for (Schema.LinkIndex index : Schema.LINK_INDEXES) {
                if (!present.contains(index.name())) {
                    tx.schema()
                            .indexFor(RelationshipType.withName(index.type()))
                            .on(index.key())
                            .withName(index.name())
                            .create();
                }
            }
            for (Schema.Index unique : Schema.CONSTRAINTS) {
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
        awaitIndexes();
    }

    private void awaitIndexes() {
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

    /** All cores read, a range of ids each, as Neo4j takes most of the time in unpacking arrays bit by bit. */
    @Override
    public void forEachLink(Consumer<Tx.AnyLink> visitor) {
        List<IdGenerator> generators = new ArrayList<>();
        graph.getDependencyResolver()
                .resolveDependency(IdGeneratorFactory.class)
                .visit(generators::add);
        long end = generators.stream()
                .filter(ids -> ids.idType().name().equals("RELATIONSHIP"))
                .findFirst()
                .orElseThrow()
                .getHighId();
        Workers.allCores()
                .inOrder(
                        "Reading",
                        Math.toIntExact(end / LINKS_A_JOB + 1),
                        job -> {
                            try (InternalTransaction tx = begin();
                                    KernelScan scan = new KernelScan(tx.kernelTransaction())) {
                                return scan.links(job * LINKS_A_JOB, Math.min(end, (job + 1) * LINKS_A_JOB));
                            }
                        },
                        links -> links.forEach(visitor));
    }

    /** For work that needs more than a {@link Tx} offers. */
    public void readAll(Consumer<Transaction> work) {
        try (InternalTransaction tx = begin()) {
            work.accept(tx);
        }
    }

    /** From Neo4j's counts, without a scan. */
    public long linkCount() {
        try (InternalTransaction tx = begin()) {
            return tx.kernelTransaction().dataRead().relationshipsGetCount();
        }
    }

    /** The Cypher that makes those of {@link #foreignIndexes} again. */
    public List<String> foreignIndexStatements() {
        List<String> names = foreignIndexes();
        if (names.isEmpty()) {
            return List.of();
        }
        return Stream.of("CONSTRAINTS YIELD * WHERE", "INDEXES YIELD * WHERE owningConstraint IS NULL AND")
                .flatMap(kind -> graph
                        .executeTransactionally(
                                "SHOW " + kind + " name IN $names RETURN createStatement",
                                Map.of("names", names),
                                rows -> rows.<String>columnAs("createStatement").stream()
                                        .toList())
                        .stream())
                .toList();
    }

    /** Runs what {@link #foreignIndexStatements} gave for another folder. */
    public void createIndexes(List<String> statements) {
        statements.forEach(graph::executeTransactionally);
        awaitIndexes();
    }

    @Override
    public List<String> foreignIndexes() {
        try (Transaction tx = graph.beginTx()) {
            return StreamSupport.stream(tx.schema().getIndexes().spliterator(), false)
                    .filter(index -> index.getIndexType() != IndexType.LOOKUP)
                    .map(IndexDefinition::getName)
                    .filter(name -> !Schema.isOwnIndex(name))
                    .toList();
        }
    }

    private InternalTransaction begin() {
        // The time limit of a served store is for its users' queries only.
        return graph.beginTransaction(
                KernelTransaction.Type.EXPLICIT,
                LoginContext.AUTH_DISABLED,
                ClientConnectionInfo.EMBEDDED_CONNECTION,
                7,
                TimeUnit.DAYS);
    }

    @Override
    public void query(Query query, RowSink sink) {
        QueryWatch.run(query, sink, watch -> EmbeddedQuery.run(graph, query, watch));
    }

    @Override
    public void close() {
        service.shutdown();
    }
}
