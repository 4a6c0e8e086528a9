package org.mobigraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Tx;
import org.mobigraph.graph.internal.embedded.EmbeddedDatabase;
import org.mobigraph.graph.internal.folder.LocalSite;
import org.mobigraph.graph.internal.records.FlowRecords;
import org.mobigraph.graph.internal.site.Site;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Progress;

class LocalStoreTest extends EnrichedStoreContract {

    private Path root;

    @Override
    Site openSite(Path folder) {
        root = folder.resolve("a store");
        return new LocalSite(root, IMPATIENT);
    }

    @Test
    void theCacheAnswersWhileAnotherHoldsTheStore() {
        store.addFlows("x", Networks.series("a b 6"), false);
        try (Store second = Store.open(root, IMPATIENT)) {
            assertThat(Networks.lines(second.flows("x"))).containsExactly("a b 6");
            assertThatThrownBy(() -> second.drop("x"))
                    .isInstanceOf(StoreException.class)
                    .hasMessageContaining("in use");
        }
    }

    @Test
    void aDamagedCacheIsRebuilt() throws IOException {
        store.addFlows("x", Networks.series("a b 6"), false);
        for (UnaryOperator<byte[]> damage : List.<UnaryOperator<byte[]>>of(
                bytes -> Arrays.copyOf(bytes, bytes.length / 2), bytes -> new byte[0], bytes -> {
                    Arrays.setAll(new int[bytes.length / 3], at -> bytes[bytes.length - 1 - at] ^= 1);
                    return bytes;
                })) {
            try (Stream<Path> files = Files.list(root.resolve("cache"))) {
                for (Path file : files.toList()) {
                    Files.write(file, damage.apply(Files.readAllBytes(file)));
                }
            }
            assertThat(Networks.lines(store.flows("x"))).containsExactly("a b 6");
        }
    }

    @Test
    void aChangeByAnotherToolIsNotHiddenByTheCache() {
        store.addFlows("x", Networks.series("a b 6"), false);
        store.close();
        try (Database other = EmbeddedDatabase.start(root.resolve("neo4j"))) {
            other.write(tx -> tx.forEachLinkWith(
                    "FLOW",
                    "week",
                    "static",
                    link -> tx.updateLinks(
                            List.of(new Tx.Link(link.id(), link.from(), link.to(), new Props().with("trips", 8.0))))));
        }
        assertThat(Networks.lines(store.flows("x"))).containsExactly("a b 8");
    }

    @ParameterizedTest
    @CsvSource({"format,'mobigraph store, format 99',format version 99", "thesis.tex,my work,not a mobigraph store"})
    void aNewerStoreOrAForeignFolderIsLeftUntouched(String file, String content, String message, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve(file), content);
        try (Store foreign = Store.open(folder)) {
            assertThatThrownBy(() -> foreign.replaceFlows("x", Networks.series("a b 6"), false))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message);
        }
        assertThat(folder.toFile().list()).containsExactly(file);
        assertThat(folder.resolve(file)).hasContent(content);
    }

    @Test
    void aNewStoreFilledInBulkIsLikeAnyOther(@TempDir Path folder) {
        FlowSeries series =
                Networks.series(Networks.regions("a 9 500 North; b 10 700"), "a b 10 2020-03-02; b a 2.5 2020-03-10");
        try (Site fresh = new LocalSite(folder, IMPATIENT)) {
            Supplier<Contents.Whole> contents =
                    () -> FlowRecords.contents("x", series, true, fresh.cache()).named("x");
            assertThat(fresh.createWith(contents)).isTrue();
            assertThat(fresh.createWith(contents)).isFalse();
            Store filled = new Store(fresh, Progress.SILENT);
            filled.addFlows("x", Networks.series("a b 4 2020-03-03"), false);
            fresh.cache().retain(key -> false);
            assertThat(Networks.lines(filled.flows("x")))
                    .containsExactly("a b 10 2020-03-02", "a b 4 2020-03-03", "b a 2.5 2020-03-10");
            assertThat(filled.flows("x").regions().list())
                    .isEqualTo(series.regions().list());
        }
    }
}
