package org.mobigraph.ingest.internal.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.header.Layout;
import org.mobigraph.ingest.internal.header.Role;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.projections.Coordinates;
import org.mobigraph.ingest.internal.rows.TableFile;
import org.mobigraph.ingest.internal.shapes.Features;
import org.mobigraph.ingest.internal.shapes.Layer;
import org.mobigraph.ingest.internal.shapes.Layers;
import org.mobigraph.ingest.internal.shapes.ShapeColumn;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.NumberColumn;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/** Reads the regions in one table or layer of shapes, in the order in which the file has them. */
public final class RegionReader {
    private @Nullable Features features;
    private int shapeColumn = -1;
    private final boolean headed;
    private final TableFile file;
    private final Columns columns;
    private final String option;
    private long rows;

    /**
     * @param known the regions that the file should be about, by which one of several layers is chosen
     * @param option the option that names the columns
     */
    public RegionReader(Bundle files, Regions known, Columns columns, String option, ReadOptions options, Notes notes) {
        this(Layers.find(files, known, options, notes).orElse(null), files, columns, option, options, notes);
    }

    /** Of a layer in the files, or of their table if that is null. */
    public RegionReader(
            @Nullable Layer layer, Bundle files, Columns columns, String option, ReadOptions options, Notes notes) {
        features = layer == null ? null : new Features(layer, options, notes);
        headed = layer != null;
        file = features == null ? TableFile.of(files.table(), options, notes) : features.table();
        this.columns = columns;
        this.option = option;
    }

    /** Of a table whose first row is its header, with the usual names. */
    public RegionReader(TableFile file) {
        this(file, true, Columns.USUAL, "");
    }

    public RegionReader(TableFile file, boolean headed, Columns columns, String option) {
        this.headed = headed;
        this.file = file;
        this.columns = columns;
        this.option = option;
    }

    /** The table from its top. A name stands for the id where there is no usual column for that. */
    Sheet open() {
        Layout byId = RegionRoles.layout(option, false);
        Layout byName = RegionRoles.layout(option, true);
        Optional<Sheet> sheet = !headed ? Sheet.find(file, byId, columns) : Optional.empty();
        if (sheet.isPresent()) {
            return sheet.get();
        }
        boolean idNamed = columns.columnFor(RegionRoles.ID.name())
                .filter(column -> !column.equals("none"))
                .isPresent();
        sheet = idNamed
                ? Optional.empty()
                : !headed ? Sheet.find(file, byName, columns) : Optional.of(Sheet.headed(file, byName, columns));
        if (sheet.isPresent() && idColumn(sheet.get()) >= 0) {
            return sheet.get();
        }
        sheet.ifPresent(Sheet::close);
        return !headed ? Sheet.open(file, byId, columns) : Sheet.headed(file, byId, columns);
    }

    private static int idColumn(Sheet sheet) {
        return sheet.column(sheet.column(RegionRoles.ID) >= 0 ? RegionRoles.ID : RegionRoles.NAME);
    }

    /** As the list of a data set's regions: each row needs an id, and no two regions may share one. */
    public List<Listing> list() {
        return read(true);
    }

    /** As a source to pick from: rows without an id are passed over, and namesakes are kept apart. */
    public List<Listing> candidates() {
        return read(false);
    }

    /** The column in which the first two rows with one id differ, as a sentence; empty if no id repeats. */
    String whyRepeated() {
        Map<String, List<String>> first = new HashMap<>();
        try (Sheet sheet = open()) {
            while (sheet.next() && first.size() < Limits.REGIONS) {
                List<String> earlier = first.putIfAbsent(
                        sheet.text(idColumn(sheet)),
                        sheet.columns().stream().map(sheet::text).toList());
                List<Integer> differing = earlier == null
                        ? List.of()
                        : IntStream.range(0, earlier.size())
                                .filter(at -> !earlier.get(at)
                                        .equals(sheet.text(sheet.columns().get(at))))
                                .mapToObj(sheet.columns()::get)
                                .toList();
                if (!differing.isEmpty()) {
                    return "The rows of " + Cells.quoted(sheet.text(idColumn(sheet))) + " differ in "
                            + Words.some(differing.stream().map(sheet::describe).toList())
                            + ". Pick one with ‹where› COLUMN=VALUE. If they divide its people, give " + option
                            + " age=COLUMN,sex=COLUMN,population=COLUMN.";
                }
            }
        }
        return "";
    }

    public long rows() {
        return rows;
    }

    private List<Listing> read(boolean strict) {
        Map<String, List<Listing>> byId = new LinkedHashMap<>();
        Tally nameless = new Tally();
        PeopleByAge people;
        try (Sheet sheet = open()) {
            people = new PeopleByAge(sheet);
            shapeColumn = headed ? -1 : ShapeColumn.in(sheet.sample());
            features = shapeColumn < 0 ? features : ShapeColumn.read(sheet, shapeColumn);
            int id = idColumn(sheet);
            Coordinates centres = new Coordinates(sheet, RegionRoles.LATITUDE, RegionRoles.LONGITUDE);
            NumberColumn populations = sheet.numbers("population", sheet.column(RegionRoles.POPULATION));
            while (sheet.next()) {
                if (!strict && Cells.namesNothing(sheet.text(id))) {
                    nameless.add(sheet::place);
                    sheet.leaveOut("without an id");
                } else if (isCensusLabels(sheet, id)) {
                    sheet.takeAsHeader();
                } else if (!sheet.isTotal(id)) {
                    Listing row = listing(
                            sheet,
                            id,
                            centres.point(),
                            people.dividesRegions()
                                            && sheet.text(sheet.column(RegionRoles.POPULATION))
                                                    .matches(":|\\.\\.")
                                    ? null
                                    : populations);
                    List<Listing> earlier = byId.computeIfAbsent(row.region().id(), key -> new ArrayList<>());
                    if (row.shape() == null || earlier.isEmpty()) {
                        people.add(row.region().id());
                    }
                    add(row, earlier, strict && !people.dividesRegions(), sheet);
                }
                if (byId.size() > Limits.REGIONS) {
                    throw sheet.problem("more than " + Limits.REGIONS + " regions, which is the limit.");
                }
            }
            people.report();
            noteUnused(sheet, people);
        }
        nameless.report(file.notes(), "Rows left out as they have no id");
        file.notes().conditions().refuseUnmet(columns);
        if (byId.isEmpty()) {
            throw file.source().problem("there is no region in it.");
        }
        return joined(byId, people);
    }

    /** The US Census gives its tables a second header, in words. */
    private static boolean isCensusLabels(Sheet sheet, int id) {
        return sheet.line() <= 2
                && Spelling.fold(sheet.name(id)).equals("geoid")
                && sheet.text(id).matches("Geography|id");
    }

    private Listing listing(Sheet sheet, int idColumn, @Nullable GeoPoint centre, @Nullable NumberColumn populations) {
        String id = sheet.label(idColumn, "id");
        int name = sheet.column(RegionRoles.NAME);
        int group = sheet.column(RegionRoles.GROUP);
        return new Listing(
                new Region(
                        id,
                        Cells.namesNothing(sheet.text(name)) ? id : sheet.label(name, "name"),
                        centre == null && features != null ? features.point(sheet) : centre,
                        populations == null || populations.isMissing()
                                ? null
                                : Long.valueOf(Math.round(populations.notNegative())),
                        Cells.namesNothing(sheet.text(group)) ? null : sheet.label(group, "group")),
                features == null ? null : features.shape(sheet));
    }

    private void add(Listing row, List<Listing> earlier, boolean strict, Sheet sheet) {
        rows++;
        if (strict
                && row.shape() == null
                && !earlier.isEmpty()
                && earlier.get(0).shape() == null
                && !earlier.get(0).equals(row)) {
            throw sheet.problem("the id " + Cells.quoted(row.region().id()) + " is given twice, with different values. "
                    + whyRepeated());
        }
        earlier.add(row);
    }

    /** Boundary files give a region's islands and waters as features of their own. */
    private List<Listing> joined(Map<String, List<Listing>> byId, PeopleByAge people) {
        Tally several = new Tally();
        List<Listing> listings = new ArrayList<>();
        byId.forEach((id, own) -> {
            Optional<Listing> whole = own.size() == 1 || own.stream().allMatch(row -> row.shape() == null)
                    ? people.whole(own)
                    : Optional.empty();
            if (whole.isPresent()) {
                listings.add(Listing.ofRows(List.of(whole.get())));
                return;
            }
            if (own.stream().allMatch(row -> row.shape() == null)) {
                listings.addAll(own.stream().distinct().toList());
                return;
            }
            if (own.size() > 1) {
                several.add(() -> Cells.quoted(id) + ", with " + own.size());
            }
            listings.add(Listing.ofRows(own));
        });
        several.report(file.notes(), "Regions with several rows of shapes, which were joined");
        return listings;
    }

    private void noteUnused(Sheet sheet, PeopleByAge people) {
        List<Role> roles = RegionRoles.layout(option, false).roles();
        List<String> unused = IntStream.range(0, sheet.names().size())
                .filter(column -> !sheet.uses(column)
                        && !people.uses(column)
                        && column != shapeColumn
                        && !sheet.picksBy(column)
                        && !sheet.name(column).isEmpty())
                .mapToObj(sheet::name)
                .toList();
        List<String> open = roles.stream()
                .skip(1)
                .filter(role ->
                        sheet.column(role) < 0 && !role.equals(RegionRoles.AGE) && !role.equals(RegionRoles.SEX))
                .map(Role::name)
                .toList();
        if (!headed && !unused.isEmpty() && !open.isEmpty()) {
            file.notes()
                    .add(
                            file.source(),
                            "columns not used: " + Words.some(unused) + ". To use one,"
                                    + " give " + option + ", for"
                                    + " example " + (open.contains("population") ? "population" : open.get(0))
                                    + "=NAME.");
        }
    }
}
