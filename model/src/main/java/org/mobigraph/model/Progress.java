package org.mobigraph.model;

/** Hears how far long work has come. Calls may come from any thread. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (task, done, total) -> {};

    void report(String task, long done, long total);
}
