package org.mobigraph.ingest.internal.projections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.proj4j.CRSFactory;
import org.mobigraph.model.internal.text.Spelling;

/**
 * Finds a datum's shift to WGS 84 by its name, in the EPSG tables that Proj4J ships. A {@code .prj} has only the name.
 */
final class Datums {
    /** The mean shift of the contiguous states. Proj4J lacks the grids that would do better. */
    static final String NAD27 = "+towgs84=-8,160,176";

    private Datums() {}

    /** As a PROJ parameter; empty if the datum is unknown, or has no published shift. */
    static Optional<String> shift(String name) {
        String wanted = fold(name);
        return table("gdal_datum.csv").stream()
                .filter(datum -> fold(datum.getField("DATUM_NAME")).equals(wanted)
                        || fold(datum.findField("ESRI_DATUM_NAME").orElse("")).equals(wanted))
                .findFirst()
                .stream()
                .flatMap(datum -> table("gcs.csv").stream()
                        .filter(system -> system.getField("DATUM_CODE").equals(datum.getField("DATUM_CODE"))))
                .flatMap(system -> Arrays.stream(new CRSFactory()
                        .createFromName("EPSG:" + system.getField("COORD_REF_SYS_CODE"))
                        .getParameters()))
                .filter(parameter -> parameter.startsWith("+towgs84=") || parameter.startsWith("+datum="))
                .findFirst();
    }

    private static String fold(String name) {
        return Spelling.fold(name.replaceFirst("^D_", ""));
    }

    private static List<NamedCsvRecord> table(String file) {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofNamedCsvRecord(new InputStreamReader(
                        requireNonNull(CRSFactory.class.getResourceAsStream("/proj4/" + file), file), UTF_8))) {
            return rows.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
