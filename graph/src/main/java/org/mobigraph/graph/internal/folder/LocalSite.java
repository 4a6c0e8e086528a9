package org.mobigraph.graph.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.BoltEndpoint;
import org.mobigraph.graph.Procedure;
import org.mobigraph.graph.StoreException;
import org.mobigraph.graph.StoreOptions;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.bolt.BoltDatabase;
import org.mobigraph.graph.internal.bulk.BulkLoader;
import org.mobigraph.graph.internal.embedded.EmbeddedDatabase;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.graph.internal.site.Changes;
import org.mobigraph.graph.internal.site.Site;
import org.mobigraph.model.internal.Folders;
import org.mobigraph.model.internal.bytes.BinaryReader;
import org.mobigraph.model.internal.bytes.BinaryWriter;

/**
 * A store in a folder. Neo4j is started, and the lock taken, only for what the cache cannot answer. While another
 * process serves the store, reading goes through that.
 */
public final class LocalSite implements Site {

    private final StoreFolder folder;
    private final ServerFiles serverFiles;
    private final StoreOptions options;
    private final ProjectionCache cache;
    private final List<Supplier<List<Procedure>>> procedures = new ArrayList<>();
    private @Nullable Running running;
    private @Nullable BoltDatabase served;

    private static final class Running {
        final StoreLock lock;
        final EmbeddedDatabase database;
        /** Null while a change is under way, and after one failed. */
        @Nullable
        Catalog catalog;

        Running(StoreLock lock, EmbeddedDatabase database) {
            this.lock = lock;
            this.database = database;
        }
    }

    /** Starts Neo4j, under the lock. If the store is new, a crash before this returns discards all of it. */
    private interface Starter {
        EmbeddedDatabase start(boolean isNew) throws IOException;
    }

    public LocalSite(Path root, StoreOptions options) {
        this.options = options;
        folder = new StoreFolder(root);
        serverFiles = new ServerFiles(folder.root());
        cache = new ProjectionCache(folder.cache());
    }

    @Override
    public boolean exists() {
        return folder.exists();
    }

    @Override
    public ProjectionCache cache() {
        return cache;
    }

    @Override
    public synchronized Catalog catalog() {
        if (running != null) {
            return settled(running);
        }
        return exists() ? cachedCatalog().orElseGet(() -> database().read(Catalog::read)) : Catalog.EMPTY;
    }

    private Optional<Catalog> cachedCatalog() {
        String fingerprint = folder.fingerprint();
        return cache.get(ProjectionCache.CATALOG)
                .map(BinaryReader::new)
                .filter(in -> !fingerprint.isEmpty() && in.text().equals(fingerprint))
                .map(Catalog::read);
    }

    @Override
    public synchronized Database database() {
        if (served == null) {
            served = otherServer().map(this::connect).orElse(null);
        }
        if (served != null) {
            return served;
        }
        Running started = start();
        settled(started);
        return started.database;
    }

    private Optional<BoltEndpoint> otherServer() {
        return serverFiles.announced().filter(endpoint -> running == null && StoreLock.isTaken(folder));
    }

    private BoltDatabase connect(BoltEndpoint server) {
        try {
            return BoltDatabase.connect(
                    server.address(),
                    server.user(),
                    Files.readString(server.passwordFile()).strip());
        } catch (IOException e) {
            throw beingServed();
        }
    }

    private StoreException beingServed() {
        return new StoreException("The store " + folder
                + " is in use by 'mobigraph serve', which only reads. Stop that with Ctrl-C, run this"
                + " command, and start it again.");
    }

    @Override
    public synchronized void change(Consumer<Database> change) {
        Running started = start();
        settled(started);
        started.catalog = null;
        Changes.guarded(this, () -> {
            change.accept(started.database);
            settled(started);
        });
    }

    @Override
    public synchronized boolean createWith(Supplier<Contents.Whole> graph) {
        AtomicBoolean created = new AtomicBoolean();
        settled(start(isNew -> {
            if (isNew) {
                created.set(true);
                BulkLoader.load(folder.neo4j(), graph.get(), options.progress());
            }
            return EmbeddedDatabase.start(folder.neo4j());
        }));
        return created.get();
    }

    @Override
    public boolean holds(Path file) {
        return Folders.resolved(file).startsWith(folder.root());
    }

    @Override
    public String howToErase() {
        return "the store's files until you run 'mobigraph compact'";
    }

    @Override
    public void requireRoom(long links) {
        new DiskRoom(folder).require(links);
    }

    @Override
    public synchronized boolean dropByRewriting(String name) {
        Running started = start();
        long dropped = settled(started)
                .find(name)
                .map(entry -> entry.dataset().relationships())
                .orElse(0L);
        Optional<Rewrite> rewrite = Rewrite.without(name, dropped, folder, started.database);
        rewrite.ifPresent(planned -> restartAfter(planned, started));
        return rewrite.isPresent();
    }

    @Override
    public synchronized void compact() {
        Running started = start();
        settled(started);
        restartAfter(Rewrite.ofAll(folder, started.database), started);
    }

    /** The cache stays, as it goes by revisions. */
    private void restartAfter(Rewrite rewrite, Running old) {
        try {
            rewrite.run(options.progress());
            running =
                    new Running(old.lock, DiskWatch.await(folder.root(), () -> EmbeddedDatabase.start(folder.neo4j())));
            running.database.install(allProcedures());
            settled(running);
        } catch (IOException | RuntimeException e) {
            old.catalog = null;
            close();
            throw new StoreException(
                    "Rewriting " + folder
                            + " failed. The next command will find the old data or the new, whole. The cause",
                    e);
        }
    }

    @Override
    public synchronized void install(Supplier<List<Procedure>> more) {
        procedures.add(more);
        if (running != null) {
            running.database.install(more.get());
        }
    }

    private List<Procedure> allProcedures() {
        return procedures.stream().flatMap(some -> some.get().stream()).toList();
    }

    @Override
    public synchronized BoltEndpoint serve(int port, Duration timeLimit) {
        close();
        Running started =
                start(isNew -> EmbeddedDatabase.serve(folder.neo4j(), port, serverFiles.password(), timeLimit));
        settled(started);
        try {
            serverFiles.announce(started.database.boltPort());
        } catch (IOException e) {
            throw new StoreException("The store " + folder + " cannot be written", e);
        }
        return serverFiles.announced().orElseThrow();
    }

    private Running start() {
        return start(isNew -> EmbeddedDatabase.start(folder.neo4j()));
    }

    private Running start(Starter starter) {
        if (running != null) {
            return running;
        }
        if (otherServer().isPresent()) {
            throw beingServed();
        }
        StoreLock lock = null;
        Path aboveNew = null;
        try {
            Path existing = exists() ? folder.root() : folder.createRoot();
            lock = StoreLock.acquire(folder, options);
            // Asked again, as another command may have made the store meanwhile.
            aboveNew = exists() ? null : existing;
            folder.refuseMixed();
            serverFiles.withdraw();
            boolean isNew = folder.prepare();
            if (cachedCatalog().isEmpty()) {
                // Another tool may have changed the data without changing its revisions.
                cache.retain(key -> false);
            }
            Running started = new Running(lock, DiskWatch.await(folder.root(), () -> starter.start(isNew)));
            running = started;
            folder.creationDone();
            started.database.install(allProcedures());
            return started;
        } catch (IOException e) {
            throw new StoreException("The store " + folder + " cannot be written", e);
        } finally {
            if (running == null && lock != null) {
                if (aboveNew != null) {
                    folder.discard(aboveNew);
                }
                lock.close();
            }
        }
    }

    /** Finishes or undoes what a change left, and brings the cache in step. */
    private Catalog settled(Running started) {
        if (started.catalog == null) {
            if (!Changes.hasFormat(started.database, folder)) {
                started.database.write(
                        tx -> tx.createNode(Schema.STORE, new Props().with(Schema.FORMAT_KEY, (long) Schema.FORMAT)));
            }
            Changes.guarded(this, () -> Changes.recover(started.database, options));
            started.catalog = started.database.read(Catalog::read);
            Set<String> keys = started.catalog.keys();
            cache.retain(keys::contains);
            publish(started.catalog);
        }
        return started.catalog;
    }

    private void publish(Catalog catalog) {
        BinaryWriter out = new BinaryWriter(0).text(folder.fingerprint());
        catalog.write(out);
        cache.put(ProjectionCache.CATALOG, out.bytes());
    }

    @Override
    public synchronized void close() {
        if (served != null) {
            served.close();
            served = null;
        }
        Running stopping = running;
        running = null;
        if (stopping == null) {
            return;
        }
        try (stopping.lock) {
            DiskWatch.await(folder.root(), () -> {
                stopping.database.close();
                return stopping;
            });
            serverFiles.withdraw();
            // Shutting down prunes the transaction logs, which changes the fingerprint.
            if (stopping.catalog != null) {
                publish(stopping.catalog);
            }
        } catch (IOException | RuntimeException e) {
            throw new StoreException("Neo4j could not close " + folder + ", and will repair it on the next start", e);
        }
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
