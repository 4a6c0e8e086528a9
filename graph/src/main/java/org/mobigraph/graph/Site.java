package org.mobigraph.graph;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Database;

/** Where a store is, and how its Neo4j and its cache are reached. {@code toString} names it for the user. */
interface Site extends AutoCloseable {
    boolean exists();

    /** The data sets as they are now. */
    Catalog catalog();

    ProjectionCache cache();

    /** Neo4j, started or connected on first use, with no change left half done. */
    Database database();

    /** Stores a data set by a faster way that works only if no store is here yet; false if one is. */
    boolean createWith(String name, Supplier<Contents> contents);

    /** Makes a change while no other can be made. */
    void change(Consumer<Database> change);

    void install(List<Procedure> procedures);

    /** Opens Bolt on loopback, read-only, until this is closed. */
    BoltEndpoint serve(int port, Duration timeLimit);

    @Override
    void close();
}
