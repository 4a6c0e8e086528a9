package org.mobigraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.site.ServerSite;
import org.mobigraph.graph.internal.site.Site;
import org.mobigraph.model.BadInputException;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.connectors.ConnectorPortRegister;
import org.neo4j.configuration.connectors.ConnectorType;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.driver.exceptions.TransientException;
import org.neo4j.graphdb.Result;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** The contract on an ordinary Neo4j on loopback, whose user may write and load files. */
class ServerStoreTest extends EnrichedStoreContract {
    private static final String PASSWORD = "only for this test";

    private DatabaseManagementService server;
    private String address;

    @Override
    Site openSite(Path folder) {
        server = new DatabaseManagementServiceBuilder(folder)
                .setConfig(BoltConnector.enabled, true)
                .setConfig(GraphDatabaseSettings.initial_default_database, "mobility")
                .setConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
                .setConfig(GraphDatabaseSettings.auth_enabled, true)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .build();
        server.database("system")
                .executeTransactionally(
                        "ALTER USER neo4j SET PASSWORD $password CHANGE NOT REQUIRED", Map.of("password", PASSWORD));
        server.database("mobility")
                .executeTransactionally("CREATE CONSTRAINT person_id FOR (p:Patient) REQUIRE p.id IS UNIQUE");
        address = "neo4j://127.0.0.1:"
                + ((GraphDatabaseAPI) server.database("mobility"))
                        .getDependencyResolver()
                        .resolveDependency(ConnectorPortRegister.class)
                        .getLocalAddress(ConnectorType.BOLT)
                        .getPort();
        return new ServerSite(address, "neo4j", PASSWORD, IMPATIENT);
    }

    @Override
    @AfterAll
    void close() {
        super.close();
        server.shutdown();
    }

    @Test
    void theDatabaseInAnAddressIsUsed() {
        for (String ending : List.of("/mobility", "/mobility/", "?db=mobility")) {
            try (Store named = Store.connect(address + ending, "neo4j", PASSWORD, IMPATIENT)) {
                assertThat(named.find("other")).isPresent();
            }
        }
        try (Store other = Store.connect(address + "/elsewhere", "neo4j", PASSWORD, IMPATIENT)) {
            assertThatThrownBy(other::datasets)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("no database 'elsewhere'");
        }
    }

    @Test
    void anotherConstraintWithOurNameDoesNotCostUsOurs() {
        assertThat(rows("SHOW INDEXES YIELD name, labelsOrTypes WHERE labelsOrTypes = ['Person'] RETURN name"))
                .singleElement()
                .asString()
                .contains("mobigraph_person_id");
    }

    @Test
    void aChangeStopsOnceItHasLostItsLock() {
        assertThatThrownBy(() -> site.change(database -> {
                    server.database("mobility")
                            .executeTransactionally(
                                    "SHOW TRANSACTIONS YIELD transactionId AS id, metaData WHERE"
                                            + " metaData.mobigraph IS NOT NULL TERMINATE TRANSACTIONS id YIELD"
                                            + " message RETURN message",
                                    Map.of(),
                                    Result::resultAsString);
                    database.write(tx -> tx.createNode("Late", new Props()));
                }))
                .isInstanceOf(StoreException.class)
                .hasMessageContaining("lock");
        assertThat(rows("MATCH (n) WHERE 'Late' IN labels(n) RETURN n")).isEmpty();
    }

    @Test
    void aPassingFaultIsTriedAgain() {
        AtomicInteger attempts = new AtomicInteger();
        site.change(database -> database.write(tx -> {
            tx.createNode("Once", new Props());
            if (attempts.getAndIncrement() == 0) {
                throw new TransientException("Neo.TransientError.Transaction.DeadlockDetected", "a deadlock");
            }
        }));
        assertThat(attempts).hasValue(2);
        assertThat(rows("MATCH (n:Once) RETURN n")).hasSize(1);
        server.database("mobility").executeTransactionally("MATCH (n:Once) DELETE n");
    }

    @Test
    void aWrongPasswordNamesTheVariable() {
        try (Store other = Store.connect(address, "neo4j", "a guess", IMPATIENT)) {
            assertThatThrownBy(other::datasets)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("MOBIGRAPH_PASSWORD");
        }
    }

    @Test
    void aSecondWriterIsRefusedWhileTheFirstWorks() {
        try (Store other = Store.connect(address, "neo4j", PASSWORD, IMPATIENT)) {
            site.change(database -> assertThatThrownBy(() -> other.drop("other"))
                    .isInstanceOf(StoreException.class)
                    .hasMessageContaining("in use"));
        }
    }
}
