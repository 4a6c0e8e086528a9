package org.mobigraph.ingest.internal.flows;

import java.util.ArrayList;
import java.util.List;
import org.mobigraph.ingest.internal.dates.DateText;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberText;

/** The columns of a list of flows, or of single trips. */
public final class FlowRoles {
    public static final Role ORIGIN = Role.text(
            "origin",
            "origin origin_id geoid_o ori orig from from_id source source_id src o start_id origin_code origin_zone"
                    + " from_region origin_region origin_county home residence start_polygon_id origin_name i"
                    + " id_origin origen origem origine herkunft wohnort von"
                    + " PULocationID pickup_location_id pickup_zone pickup_community_area start_station_id"
                    + " from_station_id start_station"
                    + " origin_airport origin_h3",
            Trait.REQUIRED);
    public static final Role DESTINATION = Role.text(
            "destination",
            "destination destination_id dest dest_id geoid_d to to_id target target_id dst d end_id destination_code"
                    + " destination_zone to_region destination_region destination_county work workplace"
                    + " end_polygon_id destination_name j id_destination destino DOLocationID dropoff_location_id"
                    + " dropoff_zone dropoff_community_area end_station_id to_station_id end_station"
                    + " destination_airport destination_h3 destinazione ziel arbeitsort nach",
            Trait.REQUIRED);

    private static final String SINGLE_TRIPS = "If each row is one trip, give ‹countRows›.";
    private static final String BOOKKEEPING = "create|updat|modified|birth|version";
    private static final String DATE_NAMES = "date date_range day datetime date_time time timestamp ds fecha";

    static final Role TRIPS = Role.of(
                    "trips",
                    "trips count counts flow flows amount weight value volume n pop_flows visitor_flows"
                            + " commuters travellers"
                            + " travelers passengers people persons movements trip_count n_trips"
                            + " num_trips total viajes",
                    cell -> NumberText.hasShape(cell) || Cells.isSuppressed(cell),
                    Trait.REQUIRED,
                    Trait.UNRANKED,
                    Trait.BY_VALUES)
            .orElse(SINGLE_TRIPS)
            .neverNamed(".*id|year|month|day|hour|minute|week|age|code|mode|purpose"
                    + "|kms?|miles|z?score"
                    + "|(?!.*(trips|flow|count)).*(duration|seconds|minutes|traveltime|distance|length"
                    + "|speed|fare|price|cost"
                    + "|latitude|longitude|" + BOOKKEEPING + ").*");
    static final Role DATE = date(DATE_NAMES).orElse(SINGLE_TRIPS);

    /** A single trip is dated by its start. */
    private static final Role TRIP_DATE = date(DATE_NAMES + " started_at start_time start_date pickup_datetime"
            + " pickup tpep_pickup_datetime lpep_pickup_datetime trip_start_timestamp departure_time"
            + " fl_date flight_date");

    static final Role ORIGIN_LAT = Role.number(
            "origin_lat",
            "origin_lat lat_o origin_latitude from_lat start_lat start_latitude pickup_latitude"
                    + " start_station_latitude");
    static final Role ORIGIN_LON = Role.number(
            "origin_lon",
            "origin_lon lng_o lon_o origin_lng origin_longitude from_lon start_lon start_lng start_longitude"
                    + " pickup_longitude"
                    + " start_station_longitude");
    static final Role DESTINATION_LAT = Role.number(
            "destination_lat",
            "destination_lat lat_d dest_lat destination_latitude to_lat end_lat end_latitude dropoff_latitude"
                    + " end_station_latitude");
    static final Role DESTINATION_LON = Role.number(
            "destination_lon",
            "destination_lon lng_d lon_d dest_lon dest_lng destination_lng destination_longitude to_lon end_lon end_lng"
                    + " end_longitude dropoff_longitude end_station_longitude");
    static final Role ORIGIN_NAME =
            Role.text("origin_name", "origin_name start_polygon_name start_station_name from_station_name");
    static final Role DESTINATION_NAME =
            Role.text("destination_name", "destination_name end_polygon_name end_station_name to_station_name");

    private FlowRoles() {}

    private static Role date(String names) {
        return Role.of("date", names, DateText::hasShape, Trait.BY_VALUES).neverNamed(".*(" + BOOKKEEPING + ").*");
    }

    /** {@code byPoints} says that coordinates can stand for the ids. */
    static Layout layout(boolean countRows, boolean byPoints) {
        List<Role> roles = new ArrayList<>(List.of(
                ORIGIN,
                DESTINATION,
                countRows ? TRIP_DATE : DATE,
                TRIPS,
                ORIGIN_LAT,
                ORIGIN_LON,
                DESTINATION_LAT,
                DESTINATION_LON,
                ORIGIN_NAME,
                DESTINATION_NAME));
        roles.removeIf(role -> countRows && role.equals(TRIPS));
        roles.replaceAll(
                role -> byPoints && (role.equals(ORIGIN) || role.equals(DESTINATION)) ? role.optional() : role);
        return new Layout(
                "‹columns›",
                roles,
                countRows
                        ? List.of(List.of(ORIGIN, DESTINATION, TRIP_DATE), List.of(TRIP_DATE, ORIGIN, DESTINATION))
                        : List.of(
                                List.of(ORIGIN, DESTINATION, TRIPS),
                                List.of(ORIGIN, DESTINATION, TRIPS, DATE),
                                List.of(ORIGIN, DESTINATION, DATE, TRIPS),
                                List.of(DATE, ORIGIN, DESTINATION, TRIPS)));
    }
}
