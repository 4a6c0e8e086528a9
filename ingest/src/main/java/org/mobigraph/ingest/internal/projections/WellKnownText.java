package org.mobigraph.ingest.internal.projections;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.values.NumberText;

/** A node of a coordinate system's well-known text, such as {@code UNIT["Meter",1.0]}. */
record WellKnownText(String keyword, List<String> values, List<WellKnownText> children) {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"|[\\[\\]()]|[^\"\\[\\](),\\s]++");

    /** @throws IllegalArgumentException if it is none */
    static WellKnownText parse(String text) {
        Deque<WellKnownText> open = new ArrayDeque<>(List.of(empty("")));
        for (Matcher tokens = TOKEN.matcher(text); tokens.find() && open.size() < Limits.NESTING; ) {
            WellKnownText node = open.element();
            String token = tokens.group();
            if ("[(".contains(token) && !node.values.isEmpty()) {
                open.push(empty(node.values.remove(node.values.size() - 1).toUpperCase(Locale.ROOT)));
                node.children.add(open.element());
            } else if ("])".contains(token) && open.size() > 1) {
                open.pop();
            } else {
                node.values.add(token.replace("\"", ""));
            }
        }
        if (open.size() != 1 || open.element().children.isEmpty()) {
            throw new IllegalArgumentException("it is no well-known text");
        }
        return open.element().children.get(0);
    }

    private static WellKnownText empty(String keyword) {
        return new WellKnownText(keyword, new ArrayList<>(), new ArrayList<>());
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    double number(int position) {
        double number = position < values.size()
                ? NumberText.parse(values.get(position), ReadOptions.DecimalMark.POINT)
                : Double.NaN;
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("its " + keyword + " lacks a number");
        }
        return number;
    }

    Optional<WellKnownText> find(String child) {
        return children.stream().filter(node -> node.keyword.equals(child)).findFirst();
    }

    WellKnownText require(String child) {
        return find(child).orElseThrow(() -> new IllegalArgumentException("it has no " + child));
    }

    /** The EPSG code that this node itself claims, in either version of the text. */
    Optional<Integer> epsgCode() {
        return find("AUTHORITY")
                .or(() -> find("ID"))
                .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.values.size() > 1)
                .map(id -> id.values.get(1))
                .filter(code -> code.matches("\\d{4,6}"))
                .map(Integer::valueOf);
    }
}
