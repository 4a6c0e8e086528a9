package org.mobigraph.graph.internal.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.embedded.EmbeddedSettings;
import org.mobigraph.graph.internal.embedded.EmbeddedValues;
import org.mobigraph.model.Progress;
import org.neo4j.batchimport.api.Configuration;
import org.neo4j.batchimport.api.IndexConfig;
import org.neo4j.batchimport.api.Monitor;
import org.neo4j.batchimport.api.input.Collector;
import org.neo4j.batchimport.api.input.IdType;
import org.neo4j.batchimport.api.input.Input;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.neo4j.batchimport.api.input.ReadableGroups;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.internal.batchimport.DefaultAdditionalIds;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import org.neo4j.io.fs.FileSystemAbstraction;
import org.neo4j.io.layout.Neo4jLayout;
import org.neo4j.io.pagecache.context.CursorContextFactory;
import org.neo4j.io.pagecache.tracing.PageCacheTracer;
import org.neo4j.kernel.impl.index.schema.IndexImporterFactoryImpl;
import org.neo4j.kernel.impl.scheduler.JobSchedulerFactory;
import org.neo4j.kernel.impl.transaction.log.files.TransactionLogInitializer;
import org.neo4j.logging.internal.NullLogService;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.scheduler.JobScheduler;
import org.neo4j.storageengine.api.StorageEngineFactory;

/**
 * Fills a new store with Neo4j's batch importer, which is several times as fast as transactions but needs an empty one.
 */
public final class BulkLoader {
    /** Below this many relationships, starting the importer costs more than it saves. */
    public static final long WORTH_IT = 150_000;

    private static final int LOG_START_BYTES = 1 << 16;

    private static final Configuration SETTINGS = new Configuration() {
        @Override
        public IndexConfig indexConfig() {
            return IndexConfig.create().withLabelIndex().withRelationshipTypeIndex();
        }

        @Override
        public long maxOffHeapMemory() {
            return Math.max(1L << 28, Runtime.getRuntime().maxMemory() / 4);
        }

        /** Nodes go by their numbers, so there is nothing to check. */
        @Override
        public boolean strictNodeCheck() {
            return false;
        }

        /** The flusher keeps a core busy with searching for pages that are written soon anyway. */
        @Override
        public boolean sequentialBackgroundFlushing() {
            return false;
        }

        @Override
        public boolean defragmentInternalStores() {
            return false;
        }
    };

    private BulkLoader() {}

    static void load(
            Path home,
            Supplier<Iterator<BulkInput.Entities>> nodes,
            long nodeCount,
            Supplier<Iterator<BulkInput.Entities>> links,
            long linkCount,
            Progress progress) {
        Input input = Input.input(
                () -> new BulkInput(nodes.get(), done -> {}),
                () -> new BulkInput(
                        links.get(), done -> progress.report("Storing", Math.min(done, linkCount), linkCount)),
                IdType.ACTUAL,
                Input.knownEstimates(
                        nodeCount, linkCount, 4 * nodeCount, 4 * linkCount, 64 * nodeCount, 40 * linkCount, nodeCount),
                ReadableGroups.EMPTY);
        Config config = EmbeddedSettings.config(home, EmbeddedSettings.closed());
        try (FileSystemAbstraction files = new DefaultFileSystemAbstraction();
                JobScheduler scheduler = JobSchedulerFactory.createInitialisedScheduler()) {
            StorageEngineFactory.selectStorageEngine(config)
                    .batchImporter(
                            Neo4jLayout.of(config).databaseLayout(GraphDatabaseSettings.DEFAULT_DATABASE_NAME),
                            files,
                            PageCacheTracer.NULL,
                            SETTINGS,
                            NullLogService.getInstance(),
                            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
                            false,
                            DefaultAdditionalIds.EMPTY,
                            config,
                            Monitor.NO_MONITOR,
                            scheduler,
                            Collector.STRICT,
                            TransactionLogInitializer.getLogFilesInitializer(),
                            new IndexImporterFactoryImpl(),
                            EmptyMemoryTracker.INSTANCE,
                            CursorContextFactory.NULL_CONTEXT_FACTORY)
                    .doImport(input);
            trimLog(Neo4jLayout.of(config)
                    .databaseLayout(GraphDatabaseSettings.DEFAULT_DATABASE_NAME)
                    .getTransactionLogsDirectory()
                    .resolve("neostore.transaction.db.0"));
        } catch (Exception e) {
            throw new StoreException("The import failed, and the store holds nothing of it. The cause", e);
        }
    }

    /**
     * The importer fills its one short transaction log up to 256 MiB with zeros, whatever the settings. A few zeros
     * stay, as an entry may end in some.
     */
    private static void trimLog(Path log) throws IOException {
        try (FileChannel channel = FileChannel.open(log, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteBuffer start = ByteBuffer.allocate(LOG_START_BYTES);
            int used = channel.read(start);
            while (used > 0 && start.get(used - 1) == 0) {
                used--;
            }
            if (used < LOG_START_BYTES / 2) {
                channel.truncate(used + 64L);
            }
        }
    }

    public static void load(Path home, Contents.Whole graph, Progress progress) {
        load(
                home,
                () -> {
                    AtomicLong numbered = new AtomicLong();
                    return StreamSupport.stream(graph.nodeSets().spliterator(), false)
                            .map(set -> entities(set, numbered.getAndAdd(set.count())))
                            .iterator();
                },
                graph.nodeCount(),
                () -> StreamSupport.stream(graph.linkSets().spliterator(), false)
                        .map(BulkLoader::entities)
                        .iterator(),
                graph.linkCount(),
                progress);
    }

    private static BulkInput.Entities entities(Contents.Nodes nodes, long first) {
        String[] labels = nodes.labels().toArray(String[]::new);
        return new BulkInput.Entities(nodes.count(), (index, node) -> {
            node.id(first + index);
            node.labels(labels);
            write(nodes.props().apply(index), node);
        });
    }

    private static BulkInput.Entities entities(Contents.Links links) {
        return new BulkInput.Entities(links.count(), (index, link) -> {
            link.startId(links.from().applyAsInt(index));
            link.endId(links.to().applyAsInt(index));
            link.type(links.type());
            write(links.props().apply(index), link);
        });
    }

    static void write(Props props, InputEntityVisitor entity) {
        props.asMap().forEach((key, value) -> {
            if (value != null) {
                entity.property(key, EmbeddedValues.storable(value));
            }
        });
    }
}
