package org.mobigraph.ingest;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.regions.Aliases;
import org.mobigraph.model.Regions;

/** A table of two columns that pairs regions with the labels that other files have for them. */
public final class AliasFile {
    private AliasFile() {}

    /** Each alias with its region's id. Several may stand for one region. */
    public static Map<String, String> read(Path path, Regions regions, ReadOptions options, Consumer<String> warnings) {
        Notes notes = new Notes();
        Map<String, String> ids = Aliases.read(path, options, notes).among(regions, notes);
        notes.list().forEach(warnings);
        return ids;
    }

    /** The regions as they are to be stored. An alias that is another region's own id or name is not kept. */
    public static Regions keptWith(Regions regions, Map<String, String> aliases) {
        return Aliases.keptWith(regions, aliases);
    }
}
