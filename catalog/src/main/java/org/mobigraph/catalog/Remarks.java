package org.mobigraph.catalog;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mobigraph.catalog.options.Option;
import org.mobigraph.model.DatasetSettings;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.UsersText;
import org.mobigraph.model.internal.text.Words;

/**
 * What a call has to say beside its result: which values came from a data set's settings, which options played no part,
 * and whose the data are.
 */
public final class Remarks {
    private final UsersText usersText;
    private final Map<String, DatasetSettings> taken = new LinkedHashMap<>();
    private final Set<String> sources = new LinkedHashSet<>();
    private final Map<Option<?>, String> ignored = new LinkedHashMap<>();

    public Remarks(UsersText usersText) {
        this.usersText = usersText;
    }

    /** Is told of the names that the call meets, so that a front end prints them as they are. */
    public UsersText usersText() {
        return usersText;
    }

    /** Notes the settings of a data set that were in force. */
    public void took(String dataset, DatasetSettings settings) {
        if (!settings.equals(DatasetSettings.NONE)) {
            taken.put(dataset, settings);
        }
    }

    /** Those that {@link #took} noted. */
    public DatasetSettings takenFrom(String dataset) {
        return taken.getOrDefault(dataset, DatasetSettings.NONE);
    }

    void ignored(Option<?> option, String reason) {
        ignored.putIfAbsent(option, "‹" + option.key() + "› changes nothing here, as " + reason + ".");
    }

    public void credit(DatasetSettings settings) {
        usersText.add(settings.source().orElse(null));
        settings.source().ifPresent(sources::add);
    }

    /** The lines that credit the data sets that were read. */
    public List<String> sources() {
        return List.copyOf(sources);
    }

    public List<String> assumptions() {
        return taken.entrySet().stream()
                .map(each -> "From the settings of '" + each.getKey() + "': "
                        + Words.and(each.getValue().inWords()) + ".")
                .toList();
    }

    /** The result as a front end shows it. */
    public Result addedTo(Result result) {
        return new Remarked(result, this);
    }

    private record Remarked(Result plain, Remarks remarks) implements Result {
        @Override
        public List<Table> tables() {
            return plain.tables();
        }

        @Override
        public Table table(String name) {
            return plain.table(name);
        }

        @Override
        public List<String> findings() {
            return plain.findings();
        }

        @Override
        public List<String> summary() {
            return plain.summary();
        }

        @Override
        public List<String> assumptions() {
            return Stream.concat(remarks.assumptions().stream(), plain.assumptions().stream())
                    .toList();
        }

        @Override
        public Map<String, String> documents() {
            return plain.documents();
        }

        @Override
        public List<String> warnings() {
            return Stream.concat(remarks.ignored.values().stream(), plain.warnings().stream())
                    .toList();
        }
    }
}
