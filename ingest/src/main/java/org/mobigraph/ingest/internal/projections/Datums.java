package org.mobigraph.ingest.internal.projections;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mobigraph.model.internal.text.Spelling;

/**
 * Finds a datum's shift to WGS 84, by a system's code or by the datum's name, which is all that a {@code .prj} has.
 * Proj4J's tables lack many shifts, so {@code shifts.txt} lists them. Datums that agree with WGS 84 are not in it.
 */
final class Datums {
    /** No shift is published. */
    static final String NONE = "none";

    /** The published shift is no similarity transformation, and Proj4J has no other kind. */
    static final String OTHER = "other";

    /** In metres. */
    private static final double SAME_RADIUS = 5;

    private static final Datums LISTED = new Datums();

    /** Some names stand for several datums, on different ellipsoids. */
    private record Shift(double radius, String parameters) {}

    private final Map<String, List<Shift>> byName = new HashMap<>();
    private final Map<Integer, Shift> byCode = new HashMap<>();

    private Datums() {
        Codes.resource("shifts.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(line -> {
                    String[] cells = line.split("\\|", -1);
                    Shift shift = new Shift(Double.parseDouble(cells[1]), cells[2]);
                    for (String name : cells[0].split(";", -1)) {
                        add(name, shift);
                    }
                    for (String range : cells[3].split(" ", -1)) {
                        String[] ends = range.split("-", -1);
                        IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                                .forEach(code -> byCode.put(code, shift));
                    }
                });
        addFormerNames();
    }

    /** Files keep the name that a datum had when they were written, such as OSGB_1936. */
    private void addFormerNames() {
        Map<String, Shift> byDatumCode = new HashMap<>();
        for (NamedCsvRecord system : table("gcs.csv")) {
            Optional.ofNullable(byCode.get(Integer.valueOf(system.getField("COORD_REF_SYS_CODE"))))
                    .ifPresent(shift -> byDatumCode.putIfAbsent(system.getField("DATUM_CODE"), shift));
        }
        for (NamedCsvRecord datum : table("gdal_datum.csv")) {
            Shift shift = byDatumCode.get(datum.getField("DATUM_CODE"));
            if (shift != null) {
                add(datum.getField("DATUM_NAME"), shift);
                datum.findField("ESRI_DATUM_NAME").ifPresent(name -> add(name, shift));
            }
        }
        byName.remove("");
    }

    private void add(String name, Shift shift) {
        byName.computeIfAbsent(fold(name), key -> new ArrayList<>()).add(shift);
    }

    /**
     * Three or seven numbers as PROJ's {@code towgs84} takes them, {@link #NONE} or {@link #OTHER}.
     *
     * @param name of a datum, or Esri's of a geographic system
     */
    static Optional<String> named(String name, double radius) {
        return LISTED.byName.getOrDefault(fold(name), List.of()).stream()
                .filter(shift -> Math.abs(shift.radius - radius) < SAME_RADIUS)
                .min(Comparator.comparingDouble(shift -> Math.abs(shift.radius - radius)))
                .map(Shift::parameters);
    }

    static Optional<String> ofSystem(int code) {
        return Optional.ofNullable(LISTED.byCode.get(code)).map(Shift::parameters);
    }

    private static String fold(String name) {
        return Spelling.fold(name.startsWith("D_") ? name.substring(2) : name);
    }

    private static List<NamedCsvRecord> table(String file) {
        return CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofNamedCsvRecord(Codes.resource("/proj4/" + file))
                .stream()
                .toList();
    }
}
