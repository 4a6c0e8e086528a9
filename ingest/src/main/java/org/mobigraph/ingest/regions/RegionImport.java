package org.mobigraph.ingest.regions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.regions.AliasTemplate;
import org.mobigraph.ingest.internal.regions.Aliases;
import org.mobigraph.ingest.internal.regions.RegionFile;
import org.mobigraph.ingest.internal.regions.RegionReader;
import org.mobigraph.ingest.internal.regions.RegionUpdate;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Result;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;

/** A data set's regions, added to or corrected from files that were checked in full. No region is added or removed. */
public final class RegionImport implements Result {
    private final Regions before;
    private final Regions after;
    private final RegionUpdate update;
    private final Notes notes;
    private final int files;
    private long rows;

    private RegionImport(Regions before, RegionImportOptions options, Notes notes) {
        this.before = before;
        this.notes = notes;
        files = options.paths.size();
        update = new RegionUpdate(
                before,
                options.aliases == null ? Aliases.NONE : Aliases.read(options.aliases, options.reading, notes),
                notes);
        for (Path path : options.paths) {
            RegionReader file = new RegionReader(
                    Bundle.of(path), before, options.columns, "‹regionColumns›", options.reading, notes);
            update.add(file, path);
            rows += file.rows();
        }
        after = update.finish(options.centroids);
    }

    /** Matches the files' rows to the regions by alias, id or name. A file that matches none is bad input. */
    public static RegionImport read(Regions regions, RegionImportOptions options) {
        Notes notes = new Notes();
        return notes.explaining(() -> new RegionImport(regions, options, notes));
    }

    /**
     * The regions that files list, for use without a data set. The first has the list, and later ones add what it
     * lacks.
     */
    public static Regions list(RegionImportOptions options, Consumer<String> warnings) {
        Notes notes = new Notes();
        Regions regions = notes.explaining(() ->
                        RegionFile.read(options.paths, Regions.of(List.of()), options.columns, options.reading, notes))
                .regions();
        notes.list().forEach(warnings);
        return regions;
    }

    /** All regions, as they are with the files' word. */
    public Regions regions() {
        return after;
    }

    /** How the files were understood: the column of each role, and the first rows. */
    public List<String> explanation() {
        return notes.explanation();
    }

    /** What changed, and the regions that nothing matched. */
    @Override
    public List<Table> tables() {
        Table unmatched = AliasTemplate.of(
                before, region -> files > 0 && !update.found().containsKey(region), update::candidates);
        return List.of(
                notes.lines()
                        .all()
                        .addedTo(
                                Table.ofIndices("import", 1)
                                        .count("files", row -> files)
                                        .count("rows", row -> (double) rows)
                                        .count("matched", row -> update.found().size())
                                        .count("unmatched", row -> unmatched.rowCount())
                                        .count("names", row -> changed(Region::name))
                                        .count("centres", row -> changed(Region::centre))
                                        .count("populations", row -> changed(Region::population))
                                        .count("groups", row -> changed(Region::group))
                                        .count("shapes", row -> (double) before.ids().stream()
                                                .filter(id -> !Objects.equals(
                                                        before.outlines().get(id),
                                                        after.outlines().get(id)))
                                                .count())
                                        .count("ages", row -> (double) after.ages().stream()
                                                .filter(Predicate.not(Set.copyOf(before.ages())::contains))
                                                .map(AgeCount::region)
                                                .distinct()
                                                .count())
                                        .count("aliases", row -> (double) after.aliases().entrySet().stream()
                                                .filter(alias -> !alias.getValue()
                                                        .equals(before.aliases().get(alias.getKey())))
                                                .count()),
                                "ages",
                                "aliases"),
                unmatched);
    }

    private double changed(Function<Region, @Nullable Object> part) {
        return (double) IntStream.range(0, before.size())
                .filter(region -> !Objects.equals(part.apply(before.get(region)), part.apply(after.get(region))))
                .count();
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>(notes.lines().inWords(List.of()));
        if (!after.aliases().equals(before.aliases())) {
            findings.add("The data set now has " + Words.count(after.aliases().size(), "alias", "aliases")
                    + ", which hold for all later files.");
        }
        Set<String> aged = after.ages().stream()
                .map(count -> String.valueOf(count.region()))
                .collect(Collectors.toSet());
        findings.add("Of the " + Words.count(after.size(), "region") + ", " + having(Region::centre)
                + " now have a centre, " + having(Region::population) + " a population, "
                + (aged.isEmpty()
                        ? ""
                        : having(region -> aged.contains(region.id()) ? region : null) + " their people by age, ")
                + having(Region::group) + " a group and "
                + having(region -> after.outlines().get(region.id())) + " a shape.");
        return findings;
    }

    private String having(Function<Region, @Nullable Object> part) {
        long count = after.list().stream().map(part).filter(Objects::nonNull).count();
        return count == after.size() ? "all" : count == 0 ? "none" : Words.rounded((double) count, 15);
    }

    @Override
    public List<String> warnings() {
        return notes.list();
    }
}
