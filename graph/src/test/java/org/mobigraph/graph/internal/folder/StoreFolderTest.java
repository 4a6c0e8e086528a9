package org.mobigraph.graph.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.graph.Store;
import org.mobigraph.graph.StoreOptions;
import org.mobigraph.graph.internal.embedded.EmbeddedSettings;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Networks;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.config.Setting;

class StoreFolderTest {
    @TempDir
    Path folder;

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static List<String> state(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> file + " " + file.toFile().length() + " "
                            + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    private static void assertRefusedUntouched(Path root) throws IOException {
        List<String> before = state(root);
        try (Store store = Store.open(root)) {
            assertThatThrownBy(store::datasets)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("two stores", "new, empty folder");
        }
        assertThat(state(root)).isEqualTo(before);
    }

    @Test
    void aCopyLaidOverAStoreIsRefusedAndAnotherToolsWorkIsNot() throws IOException {
        Path root = folder.resolve("a/./b/../Zoë's $store %d ${x}/");
        try (Store store = Store.open(root)) {
            store.addFlows("x", Networks.series("a b 6"), false);
        }
        root = root.normalize();
        copy(root, folder.resolve("copy"));
        Map<Setting<?>, Object> settings = EmbeddedSettings.closed();
        settings.put(GraphDatabaseSettings.logical_log_rotation_threshold, 128L << 10);
        settings.put(GraphDatabaseSettings.keep_logical_logs, "keep_all");
        DatabaseManagementService other = new DatabaseManagementServiceBuilder(root.resolve("neo4j"))
                .setConfig(settings)
                .build();
        other.database("neo4j").executeTransactionally("CREATE CONSTRAINT own_id FOR (n:Own) REQUIRE n.id IS UNIQUE");
        other.database("neo4j").executeTransactionally("CREATE TEXT INDEX own_name FOR (n:Own) ON n.name");
        for (int round = 0; round < 4; round++) {
            other.database("neo4j").executeTransactionally("UNWIND range(1, 2000) AS i CREATE (:Own {i: i})");
        }
        other.shutdown();
        assertThat(root.resolve("neo4j/data/transactions/neo4j/neostore.transaction.db.2"))
                .exists();

        copy(root, folder.resolve("mixed"));
        copy(folder.resolve("copy"), folder.resolve("mixed"));
        assertRefusedUntouched(folder.resolve("mixed"));
        Files.createFile(folder.resolve("copy/creating"));
        assertRefusedUntouched(folder.resolve("copy"));

        try (LocalSite site = new LocalSite(root, StoreOptions.DEFAULTS)) {
            site.compact();
            assertThat(site.database().foreignIndexes()).containsExactlyInAnyOrder("own_id", "own_name");
            assertThat(site.database().<long[]>read(tx -> tx.nodeIds("Own", null)))
                    .hasSize(8000);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPathIsFollowedAsTheSystemFollowsIt() throws IOException {
        Path real = folder.toRealPath();
        Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("deep/er")));
        Files.createSymbolicLink(folder.resolve("dangling"), Path.of("deep/new"));
        assertThat(new StoreFolder(folder.resolve("link/../db")).root()).isEqualTo(real.resolve("deep/db"));
        assertThat(new StoreFolder(folder.resolve("dangling/.")).root()).isEqualTo(real.resolve("deep/new"));
    }

    @Test
    void aFailedFirstStartLeavesNothing() throws IOException {
        for (Path root : List.of(folder.resolve("new/deeper"), folder)) {
            try (LocalSite site = new LocalSite(root, StoreOptions.DEFAULTS)) {
                assertThatThrownBy(() -> site.createWith(() -> {
                            site.cache().put("key", ByteBuffer.allocate(1));
                            throw new IllegalStateException("no room");
                        }))
                        .hasMessage("no room");
            }
            assertThat(folder).isEmptyDirectory();
        }
    }
}
