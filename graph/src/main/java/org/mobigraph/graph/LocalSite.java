package org.mobigraph.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.BinaryReader;
import org.mobigraph.model.internal.BinaryWriter;

/** A store in a folder. Neo4j is started, and the lock taken, only for what the cache cannot answer. */
final class LocalSite implements Site {
    private static final String CATALOG_KEY = "catalog";

    private final StoreFolder folder;
    private final StoreOptions options;
    private final ProjectionCache cache;
    private @Nullable Running running;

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

    LocalSite(Path root, StoreOptions options) {
        this.options = options;
        folder = new StoreFolder(root);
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
        return exists() ? cachedCatalog().orElseGet(() -> settled(start())) : Catalog.EMPTY;
    }

    private Optional<Catalog> cachedCatalog() {
        String fingerprint = folder.fingerprint();
        return cache.get(CATALOG_KEY)
                .map(BinaryReader::new)
                .filter(in -> !fingerprint.isEmpty() && in.text().equals(fingerprint))
                .map(Catalog::read);
    }

    @Override
    public synchronized Database database() {
        Running started = start();
        settled(started);
        return started.database;
    }

    @Override
    public synchronized void change(Consumer<Database> change) {
        Database database = database();
        Running started = start();
        started.catalog = null;
        try {
            change.accept(database);
            settled(started);
        } catch (BadInputException e) {
            settled(started);
            throw e;
        } catch (RuntimeException e) {
            throw new StoreException(
                    "The change to " + folder + " failed. The next command will find the old data or the"
                            + " new, whole. The cause",
                    e);
        }
    }

    @Override
    public synchronized boolean createWith(String name, Supplier<Contents> contents) {
        AtomicBoolean created = new AtomicBoolean();
        settled(start(() -> {
            created.set(true);
            BulkLoader.load(folder.neo4j(), name, contents.get(), options.progress());
        }));
        return created.get();
    }

    private Running start() {
        return start(() -> {});
    }

    /** {@code ifNew} may fill Neo4j's folder before its first start. Until that start is over, a crash discards it. */
    private Running start(Runnable ifNew) {
        if (running != null) {
            return running;
        }
        StoreLock lock = null;
        try {
            if (!exists()) {
                folder.createRoot();
            }
            lock = StoreLock.acquire(folder, options);
            boolean isNew = folder.prepare();
            if (cachedCatalog().isEmpty()) {
                // Another tool may have changed the data without changing its revisions.
                cache.retain(key -> false);
            }
            if (isNew) {
                ifNew.run();
            }
            running = new Running(lock, EmbeddedDatabase.start(folder.neo4j()));
            folder.creationDone();
            return running;
        } catch (IOException e) {
            throw new StoreException("The store " + folder + " cannot be written", e);
        } finally {
            if (running == null && lock != null) {
                lock.close();
            }
        }
    }

    /** Finishes or undoes what a change left, and brings the cache in step. */
    private Catalog settled(Running started) {
        if (started.catalog == null) {
            Changes.checkFormat(started.database, folder);
            Changes.recover(started.database, options);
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
        cache.put(CATALOG_KEY, out.bytes());
    }

    @Override
    public synchronized void close() {
        Running stopping = running;
        running = null;
        if (stopping == null) {
            return;
        }
        try (stopping.lock) {
            stopping.database.close();
            // Shutting down prunes the transaction logs, which changes the fingerprint.
            if (stopping.catalog != null) {
                publish(stopping.catalog);
            }
        } catch (RuntimeException e) {
            throw new StoreException("Neo4j could not close " + folder + ", and will repair it on the next start", e);
        }
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
