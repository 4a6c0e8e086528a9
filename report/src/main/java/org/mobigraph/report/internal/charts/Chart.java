package org.mobigraph.report.internal.charts;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.stream.Stream;

/** What to draw. Charts reach the page as JSON, where the script of the same name draws them. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
public interface Chart {
    String title();

    /** The words on it that may need explaining. */
    default Stream<String> words() {
        return Stream.of(title());
    }

    /** Series over two axes, with dates or values marked on the horizontal one. */
    record Plot(String title, Axis x, Axis y, List<Series> series, List<Mark> marks) implements Chart {
        public Plot(String title, Axis x, Axis y, List<Series> series) {
            this(title, x, y, series, List.of());
        }

        @Override
        public Stream<String> words() {
            return Stream.concat(
                    Stream.of(title, x.label(), y.label()), series.stream().map(Series::name));
        }
    }

    /**
     * A tree around its root, in rings of equal {@code radius}.
     *
     * @param parents each node's parent; the root has −1
     * @param ring a radius to stress, named {@code ringLabel}; NaN for none
     */
    record RadialTree(
            String title,
            String radiusLabel,
            double extent,
            double ring,
            String ringLabel,
            List<String> labels,
            int[] parents,
            double[] radius,
            double[] angle,
            int[] category,
            List<String> categories)
            implements Chart {}

    /** The largest values of something, as bars. */
    record Ranking(String title, Axis value, String itemLabel, List<String> items, List<Series> series)
            implements Chart {}

    /** Ratios with their intervals, a row each, against a line at 1. A series has its ratios in {@code y}. */
    record Intervals(String title, Axis value, List<String> items, List<Series> series) implements Chart {
        @Override
        public Stream<String> words() {
            return Stream.concat(Stream.of(title), items.stream());
        }
    }

    /**
     * Bands from each column to the next, as wide as what passes along them.
     *
     * @param unit what a band's size counts
     */
    record Alluvial(String title, String unit, List<String> columns, List<Block> blocks, List<Ribbon> ribbons)
            implements Chart {
        /** {@code colour} is a position among the areas' colours, or {@link Series#GREY}. */
        public record Block(int column, String name, int colour) {}

        /** From one of the blocks to another, by their positions. */
        public record Ribbon(int from, int to, int size) {}
    }

    /** A labelled position on the horizontal axis, such as a holiday. */
    record Mark(double x, String label) {}
}
