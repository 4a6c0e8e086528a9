package org.mobigraph.ingest;

import org.mobigraph.model.Table;

/** The cause of a refusal where nothing in a file names a region of the data set. */
public final class NoMatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Table template;

    public NoMatch(Table template) {
        this.template = template;
    }

    /** The data set's regions, as a start for a table of aliases. */
    public Table template() {
        return template;
    }
}
