package org.mobigraph.report.internal.maps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;

/**
 * A map on the page's atlas. The maps of one section share their slider and their chosen region.
 *
 * @param name its short name beside the section's other maps
 * @param curves what a chosen region's chart shows; if empty, the fill's values
 */
public record MapChart(
        String title,
        String name,
        Steps steps,
        @Nullable Fill fill,
        @Nullable Links links,
        List<Curve> curves,
        Circles circles)
        implements Chart {
    /** A value by step, then region. */
    public record Curve(String name, Axis value, double[][] values) {}

    /** Shaded circles around some regions. */
    public record Circles(List<Integer> regions, double km) {
        static final Circles NONE = new Circles(List.of(), 0);
    }

    public static MapChart of(String title, String name, Steps steps, @Nullable Fill fill, @Nullable Links links) {
        return new MapChart(title, name, steps, fill, links, List.of(), Circles.NONE);
    }

    public MapChart withLinks(Links other) {
        return new MapChart(title, name, steps, fill, other, curves, circles);
    }

    public MapChart withCurves(List<Curve> others) {
        return new MapChart(title, name, steps, fill, links, others, circles);
    }

    public MapChart circled(List<Integer> regions, double km) {
        return new MapChart(title, name, steps, fill, links, curves, new Circles(regions, km));
    }
}
