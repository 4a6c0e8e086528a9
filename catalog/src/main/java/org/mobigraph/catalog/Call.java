package org.mobigraph.catalog;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.catalog.options.Values;
import org.mobigraph.model.VisitGraph;
import org.mobigraph.model.Workers;

/**
 * One run of an analysis.
 *
 * @param table the table that was asked for by name; empty for the main one
 * @param allTables whether every table will be read, so that the costly ones are needed too
 */
public record Call(Values values, Host host, String table, boolean allTables, Remarks remarks) {
    public Call {
        remarks.usersText().add(values.all());
    }

    public boolean isGiven(Option<?> option) {
        return values.isGiven(option);
    }

    /** A data set's visits, whose source is then credited. */
    public VisitGraph visits(String dataset) {
        VisitGraph visits = host.visits(dataset);
        remarks.credit(host.settings(dataset));
        remarks.usersText().add(visits.activityTypes());
        return visits;
    }

    /** The presets and JSON objects that an option names. */
    public List<Host.Document> documents(Option<Object> option, List<String> presets) {
        List<Host.Document> documents = host.documents(get(option), presets);
        documents.forEach(document -> remarks.usersText().add(document.content()));
        return documents;
    }

    public <T> T get(Option<T> option) {
        return values.get(option);
    }

    public <T> Optional<T> find(Option<T> option) {
        return values.find(option);
    }

    public <T> @Nullable T orNull(Option<T> option) {
        return values.orNull(option);
    }

    public Workers workers() {
        return host.workers(find(Common.THREADS).orElse(Runtime.getRuntime().availableProcessors()));
    }

    /** Warns of those among some options that were given, if they play no part in this call. */
    public void ignoreIf(boolean idle, String reason, Option<?>... options) {
        for (Option<?> option : options) {
            if (idle && isGiven(option) && !Boolean.FALSE.equals(orNull(option))) {
                remarks.ignored(option, reason);
            }
        }
    }
}
