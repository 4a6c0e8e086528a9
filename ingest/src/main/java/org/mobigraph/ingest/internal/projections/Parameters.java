package org.mobigraph.ingest.internal.projections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.units.Angle;

/** A system's PROJ parameters, as in {@code +proj=utm +zone=32}. Each way to state a system leads to these. */
final class Parameters {
    /** They concern heights, or need files that we lack. */
    private static final List<String> UNUSED = List.of("type", "vunits", "vto_meter", "geoidgrids", "geoid_crs");

    private final Map<String, String> values = new LinkedHashMap<>();

    private Parameters() {}

    static Parameters parse(String text) {
        Parameters parameters = new Parameters();
        for (String word : text.strip().split("\\s+", -1)) {
            String[] pair = (word.startsWith("+") ? word.substring(1) : word).split("=", 2);
            parameters.values.putIfAbsent(pair[0], pair.length == 2 ? pair[1] : "");
        }
        parameters.values.keySet().removeAll(UNUSED);
        if (!parameters.text("nadgrids").equals("@null")) {
            parameters.without("nadgrids");
        }
        return parameters;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** Empty if it is not given. */
    String text(String key) {
        return values.getOrDefault(key, "");
    }

    double number(String key, double otherwise) {
        return has(key) ? Double.parseDouble(text(key)) : otherwise;
    }

    double degrees(String key, double otherwise) {
        return has(key) ? Angle.parse(text(key)) : otherwise;
    }

    Parameters with(String key, Object value) {
        values.put(key, value.toString());
        return this;
    }

    Parameters without(String key) {
        values.remove(key);
        return this;
    }

    /** Puts one of {@link Datums}' shifts in place of the one that is stated. */
    void setShift(String shift) {
        if (shift.equals(Datums.OTHER)) {
            throw new IllegalArgumentException("the shift of its datum against WGS 84 is of a kind that we lack");
        }
        Datum datum = new Registry().getDatum(text("datum"));
        if (datum != null && !has("a") && !has("ellps")) {
            Ellipsoid ellipsoid = datum.getEllipsoid();
            with("a", ellipsoid.getA()).with("es", ellipsoid.getEccentricitySquared());
        }
        without("datum").without("towgs84");
        if (!shift.equals(Datums.NONE)) {
            with("towgs84", shift);
        }
    }

    /** As Proj4J takes them, for better or worse. */
    CoordinateReferenceSystem system() {
        return new CRSFactory()
                .createFromParameters(
                        "source",
                        values.entrySet().stream()
                                .map(each ->
                                        "+" + each.getKey() + (each.getValue().isEmpty() ? "" : "=") + each.getValue())
                                .toArray(String[]::new));
    }
}
