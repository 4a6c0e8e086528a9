package org.mobigraph.bench;

import java.nio.file.Path;
import java.util.Map;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;

/** The peers for starting up. Without arguments it does nothing; with a folder and a query, it runs that in Neo4j. */
final class BareStart {
    private BareStart() {}

    public static void main(String[] args) {
        if (args.length > 0) {
            Neo4j.query(Path.of(args[0]), args[1]);
        }
    }

    private static final class Neo4j {
        static void query(Path home, String cypher) {
            DatabaseManagementService service = new DatabaseManagementServiceBuilder(home)
                    .setConfig(GraphDatabaseSettings.udc_enabled, false)
                    .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                    .build();
            String answer = service.database("neo4j")
                    .executeTransactionally(cypher, Map.of(), org.neo4j.graphdb.Result::resultAsString);
            System.out.println(answer);
            service.shutdown();
        }
    }
}
