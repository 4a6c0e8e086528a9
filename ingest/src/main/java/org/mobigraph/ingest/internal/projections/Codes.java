package org.mobigraph.ingest.internal.projections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The definitions of EPSG's and Esri's codes, in the tables that Proj4J ships. A table is read when first needed. */
final class Codes {
    private static final Pattern ENTRY = Pattern.compile("(?m)^<?(\\d{4,6})[>=] *([^<\\r\\n]+)");
    private static final Map<String, Map<Integer, String>> TABLES = new ConcurrentHashMap<>();

    /** Higher codes are not EPSG's own. */
    private static final int LAST_OF_EPSG = 32_767;

    /** The tables define these otherwise than the registries do, as the comparison with PROJ under bench/ shows. */
    private static final Set<Integer> MISDEFINED = Set.of(
            3752, 4305, 6871, 6996, 6997, 22_700, 26_591, 26_592, 102_066, 102_120, 102_121, 102_122, 102_123, 102_631,
            103_300);

    private static final int DIFFERENT_FOR_ESRI = 4812;

    /** EPSG has corrected this meridian by 50 m since. */
    private static final double MADRID = -3.687375;

    private Codes() {}

    /**
     * @param ofEsri whether it may be one of Esri's own, which adds to EPSG's
     * @throws IllegalArgumentException if it has no definition that can be used
     */
    static Parameters parameters(int code, boolean ofEsri) {
        if (MISDEFINED.contains(code) || (ofEsri && code == DIFFERENT_FOR_ESRI)) {
            throw new IllegalArgumentException("our tables define this code wrongly");
        }
        Parameters listed = listed("nad/epsg", code)
                .map(Parameters::parse)
                .or(() -> withHeights(code))
                .or(() -> ofEsri ? listed("nad/esri", code).map(Parameters::parse) : Optional.empty())
                .orElseThrow(() -> new IllegalArgumentException("there is no such code in our tables"));
        Datums.ofSystem(code).ifPresent(listed::setShift);
        if (listed.text("pm").equals("madrid")) {
            listed.with("pm", MADRID);
        }
        // The table has this false easting in chains, where it must be in metres.
        return code == 3167 ? listed.with("x_0", 804_670.24) : listed;
    }

    /** Systems of longitude, latitude and height are listed only as well-known text. */
    private static Optional<Parameters> withHeights(int code) {
        return code > LAST_OF_EPSG
                ? Optional.empty()
                : listed("wkt/epsg.properties", code)
                        .filter(text -> text.startsWith("GEOGCS"))
                        .map(text -> ProjString.of(WellKnownText.parse(text)));
    }

    private static Optional<String> listed(String table, int code) {
        return Optional.ofNullable(TABLES.computeIfAbsent(table, Codes::entries).get(code));
    }

    private static Map<Integer, String> entries(String table) {
        return ENTRY.matcher(resource("/proj4/" + table))
                .results()
                .collect(Collectors.toMap(
                        entry -> Integer.valueOf(entry.group(1)), entry -> entry.group(2), (first, next) -> first));
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(Codes.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
