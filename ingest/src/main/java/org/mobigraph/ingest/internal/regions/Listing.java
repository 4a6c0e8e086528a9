package org.mobigraph.ingest.internal.regions;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.Region;
import org.mobigraph.model.internal.geometry.JoinedRegions;
import org.mobigraph.model.internal.geometry.Shapes;

/** A region as a file lists it, with its shape in degrees if it has one. Its centre is one that the file states. */
public record Listing(Region region, @Nullable Geometry shape, List<AgeCount> ages) {
    public Listing(Region region, @Nullable Geometry shape) {
        this(region, shape, List.of());
    }

    /**
     * The rows of one region, such as its mainland, islands and waters. They have the name that all of theirs start
     * with. A population that they repeat counts once, and different ones are added.
     */
    static Listing ofRows(List<Listing> rows) {
        if (rows.size() == 1) {
            return new Listing(rows.get(0).region, union(rows), rows.get(0).ages);
        }
        Region first =
                rows.stream().map(Listing::region).reduce(Region::completedFrom).orElseThrow();
        List<String> names = rows.stream()
                .map(row -> row.region.name())
                .filter(name -> !name.equals(first.id()))
                .toList();
        String name = names.stream()
                .min(Comparator.comparingInt(String::length))
                .filter(shortest -> names.stream().allMatch(each -> each.startsWith(shortest)))
                .orElse(first.id());
        List<Long> populations = rows.stream()
                .map(row -> row.region.population())
                .filter(Objects::nonNull)
                .toList();
        Long population = first.population();
        if (!populations.isEmpty()) {
            boolean repeated =
                    populations.stream().filter(people -> people > 0).distinct().count() == 1;
            population = repeated
                    ? Collections.max(populations)
                    : populations.stream().mapToLong(Long::longValue).sum();
        }
        Geometry shape = union(rows);
        boolean oneCentre = rows.stream()
                        .map(row -> row.region.centre())
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == 1;
        return new Listing(
                new Region(
                        first.id(),
                        name,
                        oneCentre || shape == null ? first.centre() : null,
                        population,
                        first.group()),
                shape);
    }

    /** Different regions that together make one. */
    static Listing ofParts(String id, List<Listing> parts) {
        return new Listing(
                JoinedRegions.of(id, parts.stream().map(Listing::region).toList()),
                union(parts),
                parts.stream().anyMatch(part -> part.ages.isEmpty())
                        ? List.of()
                        : JoinedRegions.ages(
                                id,
                                parts.stream()
                                        .flatMap(part -> part.ages.stream())
                                        .toList()));
    }

    private static @Nullable Geometry union(List<Listing> parts) {
        List<Geometry> shapes =
                parts.stream().map(Listing::shape).filter(Objects::nonNull).toList();
        return shapes.isEmpty() ? null : Shapes.union(shapes);
    }

    /** With its shape's centroid, unless the file states a centre. */
    public Region centred() {
        return shape == null || region.centre() != null
                ? region
                : region.completedFrom(new Region(region.id(), region.id(), Shapes.centre(shape), null, null));
    }

    public Listing withId(String id) {
        return new Listing(region.withId(id), shape, ages);
    }

    /** With whatever it lacks taken from another. */
    Listing completedFrom(Listing other) {
        return new Listing(
                region.completedFrom(other.withId(region.id()).region),
                shape == null ? other.shape : shape,
                ages.isEmpty() ? other.ages : ages);
    }

    /** Of all these, under their ids. */
    static List<AgeCount> agesOf(Collection<Listing> listings) {
        return listings.stream()
                .flatMap(each -> JoinedRegions.ages(each.region.id(), each.ages).stream())
                .toList();
    }
}
