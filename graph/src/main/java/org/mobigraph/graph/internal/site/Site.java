package org.mobigraph.graph.internal.site;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mobigraph.graph.BoltEndpoint;
import org.mobigraph.graph.Procedure;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.folder.ProjectionCache;
import org.mobigraph.model.BadInputException;

/** Where a store is, and how its Neo4j and its cache are reached. {@code toString} names it for the user. */
public interface Site extends AutoCloseable {
    boolean exists();

    /** The data sets as they are now. */
    Catalog catalog();

    ProjectionCache cache();

    /** Neo4j, started or connected on first use, with no change left half done. */
    Database database();

    /** Stores a graph by a faster way that works only if no store is here yet; false if one is. */
    boolean createWith(Supplier<Contents.Whole> graph);

    /** Makes a change while no other can be made. */
    void change(Consumer<Database> change);

    /** Drops a data set by a faster way that also frees its space; false if that does not pay here. */
    default boolean dropByRewriting(String name) {
        return false;
    }

    /** Gives back the space of what was deleted. */
    default void compact() {
        throw new BadInputException(this + " is a server, which manages its own disk.");
    }

    /** Whether a file lies among the store's own. */
    default boolean holds(Path file) {
        return false;
    }

    /** Where deleted data stays, and how that ends, as it follows "can still be read from". */
    String howToErase();

    /** Refuses a change that would not fit, where that can be known. */
    default void requireRoom(long links) {}

    void install(Supplier<List<Procedure>> procedures);

    /** Opens Bolt on loopback, read-only, until this is closed. */
    BoltEndpoint serve(int port, Duration timeLimit);

    @Override
    void close();
}
