package org.mobigraph.graph.internal.embedded;

import inet.ipaddr.IPAddressString;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.graphdb.config.Setting;

/** How the embedded Neo4j is set up: closed to the outside, small on disk, and bounded in memory. */
public final class EmbeddedSettings {
    private static final long MEBIBYTE = 1 << 20;

    /** The size at which the next transaction log is begun. */
    public static final long LOG_ROTATION_BYTES = 32 * MEBIBYTE;

    private EmbeddedSettings() {}

    public static Map<Setting<?>, Object> closed() {
        long heap = Runtime.getRuntime().maxMemory();
        Map<Setting<?>, Object> settings = new HashMap<>();
        // Mobility data is sensitive: no port, no usage report, and nothing for LOAD CSV to reach.
        settings.put(BoltConnector.enabled, false);
        settings.put(GraphDatabaseSettings.udc_enabled, false);
        settings.put(GraphDatabaseSettings.allow_file_urls, false);
        settings.put(
                GraphDatabaseInternalSettings.cypher_ip_blocklist,
                List.of(new IPAddressString("0.0.0.0/0"), new IPAddressString("::/0")));

        settings.put(GraphDatabaseSettings.preallocate_logical_logs, false);
        settings.put(GraphDatabaseSettings.preallocate_store_files, false);
        settings.put(GraphDatabaseSettings.keep_logical_logs, "keep_none");
        settings.put(GraphDatabaseSettings.logical_log_rotation_threshold, LOG_ROTATION_BYTES);
        settings.put(GraphDatabaseSettings.debug_log_enabled, false);
        settings.put(GraphDatabaseInternalSettings.dump_diagnostics, false);

        // The system caches the files too, and filling fresh memory costs more than reading a page from there again.
        settings.put(
                GraphDatabaseSettings.pagecache_memory, Math.max(32 * MEBIBYTE, Math.min(heap / 2, 256 * MEBIBYTE)));
        settings.put(GraphDatabaseSettings.memory_transaction_max_size, heap / 2);
        settings.put(GraphDatabaseSettings.auth_enabled, false);
        settings.put(GraphDatabaseSettings.shutdown_transaction_end_timeout, Duration.ofSeconds(1));
        settings.put(GraphDatabaseInternalSettings.shutdown_terminated_transaction_wait_timeout, Duration.ofSeconds(1));
        return settings;
    }

    /** The same, but with Bolt on loopback. */
    static Map<Setting<?>, Object> served(int port, Duration timeLimit) {
        Map<Setting<?>, Object> settings = closed();
        settings.put(BoltConnector.enabled, true);
        settings.put(BoltConnector.listen_address, new SocketAddress("127.0.0.1", port));
        settings.put(BoltConnector.advertised_address, new SocketAddress("127.0.0.1", port));
        settings.put(GraphDatabaseSettings.auth_enabled, true);
        settings.put(GraphDatabaseSettings.transaction_timeout, timeLimit);
        // Otherwise every shutdown waits ten seconds.
        settings.put(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0);
        return settings;
    }

    public static Config config(Path home, Map<Setting<?>, Object> settings) {
        return Config.newBuilder()
                .set(settings)
                .set(GraphDatabaseSettings.neo4j_home, home.toAbsolutePath())
                .build();
    }
}
