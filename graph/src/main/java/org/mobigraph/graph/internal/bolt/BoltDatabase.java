package org.mobigraph.graph.internal.bolt;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.Query;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.cypher.QueryWatch;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.RowSink;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Logging;
import org.neo4j.driver.NotificationConfig;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.SecurityException;

/** A Neo4j server, through the official driver. */
public final class BoltDatabase implements Database {
    private static final int CONNECT_SECONDS = 10;
    private static final int ROWS_PER_FETCH = 10_000;

    private final Sessions sessions;
    private final String address;

    /** The transaction that holds the store's lock, while a change is made. */
    private @Nullable Transaction heldLock;

    private BoltDatabase(Sessions sessions, String address) {
        this.sessions = sessions;
        this.address = address;
    }

    public static BoltDatabase connect(String address, String user, String password) {
        Config config = Config.builder()
                .withLogging(Logging.none())
                .withTelemetryDisabled(true)
                .withFetchSize(ROWS_PER_FETCH)
                .withNotificationConfig(NotificationConfig.disableAllConfig())
                .withConnectionTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .build();
        Sessions sessions;
        try {
            sessions = Sessions.at(
                    address, password.isEmpty() ? AuthTokens.none() : AuthTokens.basic(user, password), config);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "'" + address + "' is not the address of a Neo4j server. Write it as neo4j://host:7687.", e);
        }
        try (Session session = sessions.open(AccessMode.READ)) {
            sessions.driver().verifyConnectivity();
            if (sessions.database() != null) {
                session.run("RETURN 1").consume();
            }
            return new BoltDatabase(sessions, address);
        } catch (Neo4jException e) {
            sessions.driver().close();
            if (String.valueOf(e.code()).endsWith("DatabaseNotFound")) {
                throw new BadInputException(
                        "The server has no database '" + sessions.database() + "', which " + address + " names.", e);
            }
            throw e instanceof SecurityException
                    ? new BadInputException(
                            address + " refused the user '" + user
                                    + "'. Set MOBIGRAPH_PASSWORD, and MOBIGRAPH_USER for another user.",
                            e)
                    : new StoreException("No Neo4j answers at " + address, e);
        }
    }

    /** With {@code mark}, the database is also marked as a store. */
    public void ensureSchema(boolean mark) {
        try (Session session = sessions.open(AccessMode.WRITE)) {
            ServerSchema.ensure(session);
            if (mark) {
                session.executeWriteWithoutResult(
                        tx -> tx.run("MERGE (:" + Schema.STORE + " {format: $format})", Map.of("format", Schema.FORMAT))
                                .consume());
            }
        } catch (Neo4jException e) {
            throw new StoreException("The schema could not be set up on " + address, e);
        }
    }

    /**
     * Runs work while an open transaction holds the write lock on the store's node. The server lets go of that when the
     * connection ends, so a client that dies blocks nobody. False if the lock was not to be had in time.
     */
    public boolean locked(Duration patience, Runnable work) {
        String tag = UUID.randomUUID().toString();
        try (Session session = sessions.open(AccessMode.WRITE);
                Transaction lock = session.beginTransaction(
                        BoltQuery.tagged(tag).withTimeout(Duration.ZERO).build())) {
            Query waiting = Query.of("MATCH (s:" + Schema.STORE + ") SET s.locked = true")
                    .within(patience.plusSeconds(1));
            try {
                QueryWatch.run(waiting, RowSink.IGNORING, watch -> {
                    watch.onStop(() -> BoltQuery.terminate(sessions, tag));
                    lock.run(waiting.cypher()).consume();
                });
            } catch (StoreException e) {
                return false;
            }
            heldLock = lock;
            work.run();
            return true;
        } finally {
            heldLock = null;
        }
    }

    @Override
    public <T> T read(Function<Tx, T> work) {
        try (Session session = sessions.open(AccessMode.READ)) {
            // The server's time limit is meant for queries, and a backup may take longer.
            return session.executeRead(
                    tx -> work.apply(new BoltTx(tx)),
                    TransactionConfig.builder().withTimeout(Duration.ZERO).build());
        } catch (Neo4jException e) {
            throw new StoreException("Reading from " + address + " failed", e);
        }
    }

    /** Is tried again only until the first row has been handed on. */
    @Override
    public void visit(Consumer<Tx> work) {
        read(tx -> {
            try {
                work.accept(tx);
                return tx;
            } catch (Neo4jException e) {
                throw ((BoltTx) tx).hasDelivered() ? new StoreException("Reading from " + address + " failed", e) : e;
            }
        });
    }

    /**
     * The driver tries again after a passing fault. A commit that got no answer may have succeeded, so that is final.
     */
    @Override
    public void write(Consumer<Tx> work) {
        AtomicBoolean committing = new AtomicBoolean();
        try (Session session = sessions.open(AccessMode.WRITE)) {
            session.executeWriteWithoutResult(tx -> {
                if (committing.get()) {
                    throw new StoreException(address + " did not confirm a step of the change.");
                }
                work.accept(new BoltTx(tx));
                requireLock();
                committing.set(true);
            });
        }
    }

    /** Without the lock, another client may already be undoing this change. */
    private void requireLock() {
        try {
            if (heldLock != null) {
                heldLock.run("RETURN 1").consume();
            }
        } catch (Neo4jException e) {
            throw new StoreException("Its lock on the store was lost (" + e.code() + ").");
        }
    }

    @Override
    public List<String> foreignIndexes() {
        try (Session session = sessions.open(AccessMode.READ)) {
            return session.run("SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP' RETURN name").stream()
                    .map(row -> row.get(0).asString())
                    .filter(name -> !Schema.isOwnIndex(name))
                    .toList();
        } catch (Neo4jException e) {
            // An account may read the graph without the right to list its indexes.
            return List.of();
        }
    }

    @Override
    public void query(Query query, RowSink sink) {
        QueryWatch.run(query, sink, watch -> BoltQuery.run(sessions, query, watch));
    }

    @Override
    public void close() {
        // Its threads linger for a quarter of a second after the connections are closed, and nothing needs to wait for
        // that.
        sessions.driver().closeAsync();
    }
}
