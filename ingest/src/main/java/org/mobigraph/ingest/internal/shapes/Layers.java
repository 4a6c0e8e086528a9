package org.mobigraph.ingest.internal.shapes;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Bundle;
import org.mobigraph.ingest.internal.files.FileForm;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.rows.Rows.Row;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/** Finds the layers in a path, and the one that is meant. */
public final class Layers {
    private static final Pattern SHAPES = Pattern.compile("(?is).*\\.(shp|gpkg|geojson|topojson|json)(\\.gz)?");

    private Layers() {}

    /**
     * Empty if the files hold no shapes. Of several layers it takes the one that the path names; else the one that
     * names most of the known regions, and of those the coarsest; else the largest.
     */
    public static Optional<Layer> find(Bundle files, Regions known, ReadOptions options, Notes notes) {
        List<Layer> layers = files.members().stream()
                .filter(member -> files.members().size() == 1
                        || SHAPES.matcher(member.fileName()).matches())
                .flatMap(member -> in(member, files, options, notes).stream())
                .toList();
        if (layers.isEmpty() || (layers.size() == 1 && files.layer().isEmpty())) {
            return layers.stream().findFirst();
        }
        String names = Words.all(layers.stream().map(Layer::name).toList());
        if (!files.layer().isEmpty()) {
            return Optional.of(layers.stream()
                    .filter(layer -> layer.name().equalsIgnoreCase(files.layer()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            files.path() + " has no layer '" + files.layer() + "'. Its layers are: " + names + ".")));
        }
        record Fit(Layer layer, long named, int size) {}
        Layer best = layers.stream()
                .map(layer -> {
                    List<Row> rows = layer.readRows();
                    return new Fit(layer, named(rows, known), rows.size());
                })
                .max(Comparator.comparingLong(Fit::named).thenComparingInt(fit -> fit.named > 0 ? -fit.size : fit.size))
                .orElseThrow()
                .layer;
        notes.addToFailures(files.path() + " has the layers " + names + ", and '" + best.name() + "' was read. Name"
                + " another as " + files.path() + "#LAYER.");
        return Optional.of(best);
    }

    /** The most regions that any one column names. */
    private static long named(List<Row> rows, Regions known) {
        Set<String> labels = known.list().stream()
                .flatMap(region -> Stream.of(region.id(), region.name()))
                .map(Spelling::fold)
                .collect(Collectors.toSet());
        return IntStream.range(0, labels.isEmpty() ? 0 : rows.get(0).cells().size())
                .mapToLong(column -> rows.stream()
                        .skip(1)
                        .map(row -> Spelling.fold(row.cell(column)))
                        .filter(labels::contains)
                        .distinct()
                        .count())
                .max()
                .orElse(0);
    }

    private static List<Layer> in(Source member, Bundle files, ReadOptions options, Notes notes) {
        try {
            return Source.guarded(() -> switch (FileForm.of(member)) {
                case SHAPEFILE -> List.of(Shapefile.layer(member, files, options, notes));
                case SQLITE -> GeoPackage.layers(member, files);
                default -> {
                    if (member.fileName().toLowerCase(Locale.ROOT).matches(".*\\.(shp|gpkg)")) {
                        throw new IOException("it does not start as its kind must");
                    }
                    boolean isJson = member.firstCharacter() == '{';
                    List<Layer> layers = isJson ? JsonShapes.layers(member, options, notes) : List.of();
                    if (isJson && layers.isEmpty() && files.members().size() == 1) {
                        throw member.problem("this JSON has no features."
                                + " Regions come as a GeoJSON FeatureCollection, as TopoJSON or as a table.");
                    }
                    yield layers;
                }
            });
        } catch (IOException e) {
            throw member.unreadable(e);
        }
    }
}
