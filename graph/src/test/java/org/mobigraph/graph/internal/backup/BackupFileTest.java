package org.mobigraph.graph.internal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Progress;

class BackupFileTest {
    @TempDir
    Path folder;

    private static Tx.AnyNode node(long id, String label, Props props) {
        return new Tx.AnyNode(id, List.of(label), props);
    }

    private static Tx.AnyNode visits(String name) {
        return node(
                0,
                "Dataset",
                new Props().with("name", name).with("kind", "visits").with("revision", "../../out"));
    }

    private static byte[] written(Tx.AnyNode... nodes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (BackupOutput out = new BackupOutput(bytes)) {
            Stream.of(nodes).forEach(out::node);
            out.beginLinks();
            out.link(new Tx.AnyLink(0, "SELF", 0, 0, new Props().with("daily", new double[] {1, 2.5})));
            out.finish();
        }
        return bytes.toByteArray();
    }

    private BackupFile open(byte[] bytes) throws IOException {
        return BackupFile.open(Files.write(folder.resolve("file"), bytes));
    }

    private void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> open(bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(cause, "Nothing was changed");
    }

    @Test
    void everyCutAndEveryChangedByteIsRefused() throws IOException {
        byte[] whole = written(visits("x"));
        for (int at = 0; at < whole.length; at++) {
            assertRefused(Arrays.copyOf(whole, at), "file");
            byte[] changed = whole.clone();
            changed[at] ^= 1;
            assertRefused(changed, "file");
        }
        assertRefused(Arrays.copyOf(whole, whole.length + 1), "altered");
    }

    @Test
    void aNewerFileSaysSo() {
        assertRefused("mobigraph backup, format 2\nanything".getBytes(UTF_8), "newer mobigraph");
    }

    @Test
    void aGraphThatNoStoreCouldListIsRefusedDespiteItsChecksum() throws IOException {
        Props flowsWithoutWeeks =
                new Props().with("name", "x").with("kind", "flows").with("revision", "r");
        for (byte[] bytes : List.of(
                written(visits("../x")),
                written(visits("x"), visits("x")),
                written(node(0, "Dataset", flowsWithoutWeeks)),
                written(node(
                        0, "PendingChange", new Props().with("step", "delete").with("dataset", "y"))))) {
            assertRefused(bytes, "not a backup as mobigraph writes them");
        }
    }

    @Test
    void noRevisionComesFromTheFile() throws IOException {
        try (BackupFile file = open(written(visits("x")))) {
            Contents.Whole graph = new Restore(file, Progress.SILENT).asNewStore();
            assertThat(graph.nodeSets().iterator().next().props().apply(0).text("revision"))
                    .matches("[-0-9a-f]{36}");
            assertThat(graph.linkSets().iterator().next().props().apply(0).numbers("daily"))
                    .containsExactly(1, 2.5);
        }
    }
}
