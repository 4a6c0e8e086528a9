package org.mobigraph.ingest.internal.regions;

import java.util.List;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Role.Trait;

/** The columns of a table of regions, and the names that boundary and census files give them. */
final class RegionRoles {
    static final Role ID = Role.text(
            "id",
            "id region_id tile_id geoid fips ars ags nuts_id code region_code"
                    + " zone_id location_id subpop geo_id county_id gid feature_id region zone location county"
                    + " geoid20 geoid10 adm3_pcode adm2_pcode adm1_pcode gid_3 gid_2 gid_1 code_insee insee"
                    + " cod_prov cod_reg"
                    + " iso_3166_2 shapeid geo",
            Trait.REQUIRED);
    static final Role NAME = Role.text(
            "name",
            "name region_name label gen nuts_name name_latn county_name title"
                    + " name20 name10 ctyname adm3_en adm2_en adm1_en name_3 name_2 name_1 shapename"
                    + " administrative_area_level_3 nom nombre nome naam den_uts den_reg zone_name zone");
    static final Role LATITUDE = Role.number("lat", "lat latitude centroid_lat lat_centroid intptlat y northing");
    static final Role LONGITUDE =
            Role.number("lon", "lon lng long longitude centroid_lon lon_centroid intptlon x intptlong easting");
    static final Role POPULATION = Role.number(
            "population",
            "population pop inhabitants residents total_population"
                    + " ewz pop_total total_pop tot_pop pop_est b01003_001e p1_001n p001001 einwohner popolazione"
                    + " poblacion");
    static final Role GROUP =
            Role.text("group", "group category state parent state_name stname statefp administrative_area_level_2");

    static final Role AGE = Role.text(
            "age",
            "age age_group ages age_band age_class age_range agegrp eta alter altersgruppe edad idade alder"
                    + " leeftijd wiek");
    static final Role SEX = Role.text("sex", "sex gender sesso geschlecht sexo sexe køn kön kjønn geslacht płeć");

    private RegionRoles() {}

    /** {@code byName} says that a name can stand for the id. */
    static Layout layout(String option, boolean byName) {
        Role id = byName ? ID.optional() : ID;
        return new Layout(
                option,
                List.of(id, NAME, LATITUDE, LONGITUDE, POPULATION, GROUP, AGE, SEX),
                List.of(
                        List.of(id, NAME, LATITUDE, LONGITUDE),
                        List.of(id, NAME, LATITUDE, LONGITUDE, POPULATION),
                        List.of(id, NAME, LATITUDE, LONGITUDE, POPULATION, GROUP)));
    }
}
