package org.mobigraph.ingest.internal.projections;

import java.util.OptionalDouble;
import org.mobigraph.model.internal.text.Spelling;

/** Puts well-known text of version 1, in Esri's dialect or GDAL's, into the PROJ parameters that Proj4J reads. */
final class ProjString {
    private final WellKnownText system;
    private final WellKnownText geographic;
    private final double degreesPerUnit;

    private ProjString(WellKnownText system) {
        this.system = system;
        geographic = system.keyword().equals("GEOGCS") ? system : system.require("GEOGCS");
        degreesPerUnit = Math.toDegrees(geographic.require("UNIT").number(1));
    }

    /** @throws IllegalArgumentException with what is unknown about it */
    static Parameters of(WellKnownText system) {
        ProjString text = new ProjString(system);
        Parameters parameters = Parameters.parse(text.parameters());
        WellKnownText datum = text.geographic.require("DATUM");
        double radius = text.spheroid().number(1);
        if (!parameters.has("nadgrids")) {
            datum.find("TOWGS84")
                    .map(node -> String.join(",", node.values()))
                    .or(() -> text.geographic.epsgCode().flatMap(Datums::ofSystem))
                    .or(() -> Datums.named(text.geographic.name(), radius))
                    .or(() -> Datums.named(datum.name(), radius))
                    .ifPresent(parameters::setShift);
        }
        return parameters;
    }

    private String parameters() {
        if (system.keyword().equals("GEOGCS")) {
            if (Math.abs(degreesPerUnit - 1) > 1e-6) {
                throw new IllegalArgumentException("its angles are not in degrees");
            }
            return "+proj=longlat " + earth();
        }
        String method = Spelling.fold(system.require("PROJECTION").name());
        String grid = " +x_0=" + metres("falseeasting") + " +y_0=" + metres("falsenorthing") + " +to_meter="
                + system.require("UNIT").number(1);
        // Web maps put WGS 84's degrees on a sphere, unshifted.
        if (method.matches("mercatorauxiliarysphere|popularvisualisationpseudomercator")
                || Spelling.fold(system.name()).matches(".*(pseudo|web|popularvisualisationcrs)mercator.*")) {
            return "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null +lon_0=" + angle("centralmeridian", 0) + grid;
        }
        return projection(method) + grid + " " + earth();
    }

    private String projection(String method) {
        double latitude = angle("latitudeoforigin|latitudeofcenter", 0);
        double longitude = angle("centralmeridian|longitudeofcenter|longitudeoforigin", 0);
        double scale = parameter("scalefactor").orElse(1);
        double parallel = angle("standardparallel1", latitude);
        String origin = " +lat_0=" + latitude + " +lon_0=" + longitude + " +k_0=" + scale;
        String cone = origin + " +lat_1=" + parallel + " +lat_2=" + angle("standardparallel2", parallel);
        if (method.equals("mercator1sp") && latitude != 0) {
            throw new IllegalArgumentException("its Mercator projection has an origin off the equator");
        }
        return switch (method) {
            case "transversemercator", "gausskruger" -> "+proj=etmerc" + origin;
            case "lambertconformalconic", "lambertconformalconic1sp", "lambertconformalconic2sp" -> "+proj=lcc" + cone;
            case "albers", "albersconicequalarea" -> "+proj=aea" + cone;
            case "lambertazimuthalequalarea" -> "+proj=laea" + origin;
            case "doublestereographic", "obliquestereographic" -> "+proj=sterea" + origin;
            case "cassini", "cassinisoldner" -> "+proj=cass" + origin;
            case "transversemercatorsouthorientated" -> "+proj=etmerc +axis=wsu" + origin;
            case "polarstereographic", "stereographicnorthpole", "stereographicsouthpole" ->
                "+proj=stere +lat_0=" + Math.copySign(90, parallel) + " +lat_ts=" + parallel + " +lon_0=" + longitude
                        + " +k_0=" + scale;
            case "newzealandmapgrid" -> "+proj=nzmg" + origin;
            case "krovak" -> "+proj=krovak" + origin;
            case "mercator", "mercator1sp", "mercator2sp" ->
                "+proj=merc +lon_0=" + longitude + " +k_0=" + scale + " +lat_ts=" + parallel;
            case "mollweide" -> "+proj=moll +lon_0=" + longitude;
            case "sinusoidal" -> "+proj=sinu +lon_0=" + longitude;
            case "hotineobliquemercatorazimuthcenter",
                    "rectifiedskeworthomorphiccenter",
                    "hotineobliquemercator",
                    "hotineobliquemercatorazimuthnaturalorigin",
                    "rectifiedskeworthomorphicnaturalorigin" -> obliqueMercator(method.endsWith("center"), origin);
            default ->
                throw new IllegalArgumentException(
                        "its projection " + system.require("PROJECTION").name() + " is unknown");
        };
    }

    private String obliqueMercator(boolean fromCentre, String origin) {
        double azimuth = angle("azimuth", 0);
        if (fromCentre && Math.abs(azimuth - 90) < 1e-9) {
            return "+proj=somerc" + origin;
        }
        return "+proj=omerc" + origin.replace("lon_0", "lonc") + " +alpha=" + azimuth + " +gamma="
                + angle("rectifiedgridangle|xyplanerotation", azimuth) + (fromCentre ? "" : " +no_uoff");
    }

    private WellKnownText spheroid() {
        return geographic.require("DATUM").require("SPHEROID");
    }

    private String earth() {
        double radius = spheroid().number(1);
        double inverse = spheroid().number(2);
        double meridian = geographic.find("PRIMEM").map(node -> node.number(1)).orElse(0.0);
        return "+a=" + radius + " +b=" + (inverse == 0 ? radius : radius * (1 - 1 / inverse))
                + (meridian == 0 ? "" : " +pm=" + meridian);
    }

    private OptionalDouble parameter(String names) {
        return system.children().stream()
                .filter(node -> node.keyword().equals("PARAMETER")
                        && Spelling.fold(node.name()).matches(names))
                .mapToDouble(node -> node.number(1))
                .findFirst();
    }

    private double angle(String names, double otherwise) {
        OptionalDouble given = parameter(names);
        return given.isPresent()
                ? given.getAsDouble() * (Math.abs(degreesPerUnit - 1) < 1e-6 ? 1 : degreesPerUnit)
                : otherwise;
    }

    private double metres(String name) {
        return parameter(name).orElse(0) * system.require("UNIT").number(1);
    }
}
