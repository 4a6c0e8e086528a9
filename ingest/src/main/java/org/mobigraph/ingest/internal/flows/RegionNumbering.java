package org.mobigraph.ingest.internal.flows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.values.Cells;
import org.mobigraph.ingest.internal.values.IdMatcher;
import org.mobigraph.ingest.internal.values.Lookalikes;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/** Numbers the regions that rows name, in the order met, and checks them against those that are known. */
public final class RegionNumbering {
    public static final int SKIPPED = -1;

    private final Regions known;
    private final boolean closed;
    private final boolean skipUnknown;
    private final IdMatcher matcher;
    private final Map<String, Integer> numberByText = new HashMap<>();
    private final List<Region> regions;
    private final BitSet described = new BitSet();
    private final Tally mended = new Tally();

    /** If {@code closed}, a row may name only the known regions. */
    public RegionNumbering(Regions known, boolean closed, boolean skipUnknown) {
        this.known = known;
        this.closed = closed;
        this.skipUnknown = skipUnknown;
        matcher = new IdMatcher(known.ids());
        regions = new ArrayList<>(known.list());
    }

    /** The number of the region in a cell, or {@link #SKIPPED}. */
    public int number(Sheet sheet, int column, String what) {
        Integer number = numberByText.get(sheet.text(column));
        return number != null ? number : number(sheet.label(column, what), sheet::problem);
    }

    /** The number of an id that has been met, or null. */
    @Nullable
    Integer met(String id) {
        return numberByText.get(id);
    }

    /** Takes what a file says of a region, and adds the region unless a regions file lists them. */
    void offer(Region region, Function<String, BadInputException> problem) {
        if (!closed || matcher.candidates(region.id()).size() == 1) {
            int number = number(region.id(), problem);
            regions.set(
                    number,
                    regions.get(number)
                            .completedFrom(region.withId(regions.get(number).id())));
        }
    }

    boolean lists(String id) {
        return known.indexOf(id) >= 0;
    }

    void describeOnce(int number, Function<String, Region> description) {
        if (!described.get(number)) {
            described.set(number);
            regions.set(
                    number,
                    regions.get(number)
                            .completedFrom(description.apply(regions.get(number).id())));
        }
    }

    public int number(String text, Function<String, BadInputException> problem) {
        return numberByText.computeIfAbsent(text, id -> resolve(id, problem));
    }

    private int resolve(String text, Function<String, BadInputException> problem) {
        if (text.length() > Limits.NAME_CHARACTERS) {
            throw problem.apply("the id " + Cells.quoted(text) + " is longer than " + Limits.NAME_CHARACTERS
                    + " characters, which is the limit.");
        }
        List<String> candidates = matcher.candidates(text);
        if (candidates.size() > 1) {
            throw problem.apply("the region " + Cells.quoted(text) + " could be any of " + Words.some(candidates)
                    + ". Write its id in full.");
        }
        if (candidates.size() == 1) {
            if (!candidates.get(0).equals(text)) {
                mended.add(() -> text + " is " + candidates.get(0));
            }
            return known.indexOf(candidates.get(0));
        }
        if (closed && skipUnknown) {
            return SKIPPED;
        }
        if (closed) {
            throw problem.apply("the region " + Cells.quoted(text) + " is not in the regions file."
                    + Spelling.suggestion(text, known.ids())
                    + " Add it there and give the file with ‹regions›, or leave such rows out with ‹skipUnknown›.");
        }
        if (regions.size() == Limits.REGIONS) {
            throw problem.apply("more than " + Limits.REGIONS
                    + " regions, which is the limit. If the columns are right, sum the places into"
                    + " coarser ones with ‹zones›.");
        }
        regions.add(Region.of(text));
        return regions.size() - 1;
    }

    boolean lacksCentre(int number) {
        return regions.get(number).centre() == null;
    }

    void setCentre(int number, GeoPoint centre) {
        Region region = regions.get(number);
        regions.set(number, new Region(region.id(), region.name(), centre, region.population(), region.group()));
    }

    /** The regions met and known, with the known outlines and distances. */
    public Regions regions() {
        return Regions.of(regions).completedFrom(known);
    }

    /** For each number given out, the region's index in {@code sorted}. */
    public int[] renumbering(Regions sorted) {
        return regions.stream().mapToInt(region -> sorted.indexOf(region.id())).toArray();
    }

    public void report(Notes notes) {
        mended.report(notes, "Ids matched to a region although they had lost a zero or gained '.0'");
        if (!closed) {
            new IdMatcher(regions.stream().map(Region::id).toList())
                    .lookalikes().stream()
                            .findFirst()
                            .or(() -> Lookalikes.among(regions.stream().map(Region::id)))
                            .ifPresent(ids -> notes.add("Ids such as " + Words.all(ids)
                                    + " were kept as different regions. If they are one, give a"
                                    + " regions file with ‹regions›."));
        }
    }
}
