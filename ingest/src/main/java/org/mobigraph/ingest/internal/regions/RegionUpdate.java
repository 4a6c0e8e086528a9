package org.mobigraph.ingest.internal.regions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.Tally;
import org.mobigraph.ingest.internal.header.Sheet;
import org.mobigraph.ingest.internal.projections.Coordinates;
import org.mobigraph.ingest.internal.values.Lookalikes;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Outline;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;

/** What files say of a data set's regions, gathered file by file. Where two say something, the first counts. */
public final class RegionUpdate {
    private static final int LISTED = 10;

    /** A centre this near to its shape's centroid came from that shape. */
    private static final double SAME_PLACE_KM = 0.1;

    private final Regions stored;
    private final RegionIndex index;
    private final Aliases aliases;
    private final Notes notes;
    private final SortedMap<Integer, Listing> found = new TreeMap<>();
    private final List<RegionMatcher> matchers = new ArrayList<>();
    private final Tally joined = new Tally();

    public RegionUpdate(Regions stored, Aliases aliases, Notes notes) {
        this.stored = stored;
        index = new RegionIndex(stored.list());
        this.aliases = aliases;
        this.notes = notes;
    }

    public void add(RegionReader file, Path path) {
        List<Listing> listings = file.candidates();
        RegionMatcher matcher = new RegionMatcher(stored, listings, aliases);
        matchers.add(matcher);
        if (!matcher.disputes().isEmpty()) {
            String disputes = path + ": the id " + matcher.disputes().get(0) + " ("
                    + Words.count(matcher.disputes().size(), "such case") + ").";
            if (2 * matcher.disputes().size() > matcher.matched()) {
                throw new BadInputException(disputes
                        + " The two seem to number their regions differently. To match by name alone, give"
                        + " ‹regionColumns› id=none.");
            }
            notes.add(disputes + " The id counted.");
        }
        if (2 * matcher.matched() < Math.min(stored.size(), listings.size()) || matcher.matched() == 0) {
            tellOfPoorMatch(file, path, listings, matcher);
        }
        for (int region = 0; region < stored.size(); region++) {
            List<Listing> parts = matcher.matches(region);
            if (parts.size() > 1 && aliases.pairs().isEmpty()) {
                joined.add(stored.get(region)::label);
            }
            if (!parts.isEmpty()) {
                found.merge(region, as(stored.get(region), parts), Listing::completedFrom);
            }
        }
    }

    /** A name in place of the id is a better name than none. */
    private static Listing as(Region stored, List<Listing> parts) {
        if (parts.size() > 1) {
            return Listing.ofParts(stored.id(), parts);
        }
        Region listed = parts.get(0).region();
        // A boundary file's bare "Washington" does not correct "Washington County, OR".
        boolean shortened = parts.get(0).shape() != null && stored.name().startsWith(listed.name() + " ");
        boolean named = listed.name().equals(listed.id())
                ? stored.name().equals(stored.id()) && listed.id().matches("\\D*\\p{Ll}\\D*")
                : !shortened;
        return new Listing(
                new Region(
                        stored.id(),
                        named ? listed.name() : stored.id(),
                        listed.centre(),
                        listed.population(),
                        listed.group()),
                parts.get(0).shape(),
                parts.get(0).ages());
    }

    private void tellOfPoorMatch(RegionReader file, Path path, List<Listing> listings, RegionMatcher matcher) {
        String words = path + ": " + (matcher.matched() == 0 ? "none" : "only " + matcher.matched()) + " of its "
                + Words.count(listings.size(), "region") + " matched. It has "
                + Words.some(listings.stream()
                        .limit(3)
                        .map(each -> each.region().label())
                        .toList()) + ", and the data"
                + " set"
                + " has "
                + Words.some(stored.list().stream().limit(3).map(Region::label).toList()) + ". "
                + (listings.stream().map(each -> each.region().id()).distinct().count() * 2 <= listings.size()
                        ? file.whyRepeated()
                        : betterColumn(file, matcher.matched()));
        if (matcher.matched() == 0) {
            throw AliasTemplate.refusal(words, AliasTemplate.of(stored, region -> true, matcher::candidates));
        }
        notes.add(words);
    }

    /** Only a hint, since a column of numbers can match by chance. */
    private String betterColumn(RegionReader file, int matched) {
        Map<Integer, Set<Integer>> named = new TreeMap<>();
        try (Sheet sheet = file.open()) {
            while (sheet.next()) {
                sheet.columns().forEach(column -> named.computeIfAbsent(column, key -> new HashSet<>())
                        .addAll(index.find(sheet.text(column))));
            }
            return named.entrySet().stream()
                    .filter(column -> column.getValue().size() > matched)
                    .max(Comparator.comparingInt(column -> column.getValue().size()))
                    .map(column -> "Its column " + sheet.describe(column.getKey()) + " has "
                            + column.getValue().size()
                            + " of the data set's ids or names; name a column with ‹regionColumns› id=COLUMN.")
                    .orElse("If its ids are in another column, give ‹regionColumns› id=COLUMN.");
        }
    }

    /** By region index. */
    public SortedMap<Integer, Listing> found() {
        return found;
    }

    public List<String> candidates(int region) {
        return matchers.stream()
                .flatMap(matcher -> matcher.candidates(region).stream())
                .distinct()
                .toList();
    }

    /** The regions as they will be. {@code centroids} says that a shape's centroid replaces any stored centre. */
    public Regions finish(boolean centroids) {
        Tally kept = new Tally();
        List<Region> changed = new ArrayList<>();
        found.forEach((region, listing) -> {
            boolean keeps = !centroids
                    && listing.shape() != null
                    && listing.region().centre() == null
                    && hasOwnCentre(stored.get(region));
            if (keeps) {
                kept.add(stored.get(region)::label);
            }
            changed.add(keeps ? listing.region() : listing.centred());
        });
        kept.report(notes, "Regions that keep their stored centre, unless you give ‹centroids›");
        Regions regions = Regions.of(changed)
                .withOutlines(Outlines.of(found.values(), notes))
                .withAges(Listing.agesOf(found.values()))
                .completedFrom(Aliases.keptWith(
                        stored, matchers.isEmpty() ? aliases.among(stored, notes) : aliases.among(stored)));
        joined.report(notes, "Regions of several rows by their stored aliases, whose populations were added");
        if (matchers.isEmpty()) {
            return regions;
        }
        tellOfStrayCentres(regions);
        tellOfUnmatched();
        Coordinates.noteImplausible(regions, notes);
        Lookalikes.noteGroups(regions, notes);
        return regions;
    }

    private boolean hasOwnCentre(Region region) {
        Outline outline = stored.outlines().get(region.id());
        return region.centre() != null
                && (outline == null || outline.centre().distanceKm(region.centre()) > SAME_PLACE_KM);
    }

    private void tellOfStrayCentres(Regions regions) {
        Tally stray = new Tally();
        found.forEach((region, listing) -> {
            GeoPoint centre = regions.get(region).centre();
            Geometry shape = listing.shape();
            if (centre != null && shape != null && isFarOutside(centre, shape.getEnvelopeInternal())) {
                stray.add(regions.get(region)::label);
            }
        });
        stray.report(
                notes,
                "Regions whose centre lies far outside their shape, which hints at a wrong match or"
                        + " coordinate system");
    }

    private static boolean isFarOutside(GeoPoint point, Envelope box) {
        double east = Math.IEEEremainder(point.longitude() - box.centre().x, 360);
        return Math.hypot(east, point.latitude() - box.centre().y) > Math.max(0.1, box.getDiameter());
    }

    private void tellOfUnmatched() {
        List<String> unused = aliases.pairs().stream()
                .filter(alias -> matchers.stream().noneMatch(matcher -> matcher.used(alias)))
                .filter(alias -> !isHeader(alias))
                .map(alias -> alias.left() + " = " + alias.right())
                .toList();
        if (!unused.isEmpty()) {
            notes.add("These aliases do not pair a region of the data set with one of the files: " + Words.some(unused)
                    + ".");
        }
        int[] unmatched = IntStream.range(0, stored.size())
                .filter(region -> !found.containsKey(region))
                .toArray();
        if (unmatched.length > 0) {
            notes.add("No match"
                    + " for " + unmatched.length + " of"
                    + " the " + Words.count(stored.size(), "region") + ", which stay as they"
                    + " were: "
                    + Arrays.stream(unmatched)
                            .limit(LISTED)
                            .mapToObj(this::withCandidates)
                            .collect(Collectors.joining("; "))
                    + (unmatched.length > LISTED ? "; and more, which ‹table unmatched› lists" : "") + ". Pair them in"
                    + " a file for ‹aliases›, with the data set's id and the file's id or name on each line.");
        }
    }

    private boolean isHeader(Aliases.Pair alias) {
        return alias.equals(aliases.pairs().get(0))
                && index.find(alias.left()).isEmpty()
                && index.find(alias.right()).isEmpty();
    }

    private String withCandidates(int region) {
        List<String> candidates = candidates(region);
        return stored.get(region).label() + (candidates.isEmpty() ? "" : " (nearest: " + Words.some(candidates) + ")");
    }
}
