package org.mobigraph.graph;

import java.nio.file.Path;

/** Where a served store listens, on loopback, and the file that holds the password of its user. */
public record BoltEndpoint(int port, String user, Path passwordFile) {
    public String address() {
        return "bolt://127.0.0.1:" + port;
    }
}
