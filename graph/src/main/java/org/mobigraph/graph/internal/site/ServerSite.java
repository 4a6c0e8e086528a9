package org.mobigraph.graph.internal.site;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.BoltEndpoint;
import org.mobigraph.graph.Procedure;
import org.mobigraph.graph.StoreOptions;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.bolt.BoltDatabase;
import org.mobigraph.graph.internal.folder.ProjectionCache;
import org.mobigraph.graph.internal.folder.StoreLock;
import org.mobigraph.model.BadInputException;

/** A store on a Neo4j server. Nothing is cached on this machine, as the data may not be meant to leave the server. */
public final class ServerSite implements Site {
    private final String address;
    private final Supplier<BoltDatabase> connect;
    private final StoreOptions options;
    private @Nullable BoltDatabase connected;

    public ServerSite(String address, String user, String password, StoreOptions options) {
        this.address = address;
        this.options = options;
        connect = () -> BoltDatabase.connect(address, user, password);
    }

    private synchronized BoltDatabase server() {
        if (connected == null) {
            connected = connect.get();
        }
        return connected;
    }

    @Override
    public boolean exists() {
        return Changes.hasFormat(server(), address);
    }

    @Override
    public Catalog catalog() {
        return exists() ? database().read(Catalog::read) : Catalog.EMPTY;
    }

    @Override
    public ProjectionCache cache() {
        return new ProjectionCache(null);
    }

    /** A pending change is another client's, which this then waits for, or a dead one's, which this tidies. */
    @Override
    public Database database() {
        if (Changes.anyPending(server())) {
            locked(() -> Changes.recover(server(), options));
        }
        return server();
    }

    @Override
    public boolean createWith(Supplier<Contents.Whole> graph) {
        return false;
    }

    @Override
    public void change(Consumer<Database> change) {
        server().ensureSchema(!exists());
        locked(() -> Changes.guarded(this, () -> {
            Changes.recover(server(), options);
            change.accept(server());
        }));
    }

    private void locked(Runnable work) {
        if (!server().locked(options.patience(), work)) {
            throw StoreLock.inUse(address);
        }
    }

    @Override
    public String howToErase() {
        return "the server's files and logs, until its administrator copies the database and removes the old one";
    }

    @Override
    public void install(Supplier<List<Procedure>> procedures) {
        // A server runs only the code that is in its own plugins folder.
    }

    @Override
    public BoltEndpoint serve(int port, Duration timeLimit) {
        throw new BadInputException(address + " is a server already. Open its own Neo4j Browser.");
    }

    @Override
    public synchronized void close() {
        if (connected != null) {
            connected.close();
            connected = null;
        }
    }

    @Override
    public String toString() {
        return address;
    }
}
