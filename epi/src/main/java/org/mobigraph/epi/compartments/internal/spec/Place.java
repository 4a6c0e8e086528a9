package org.mobigraph.epi.compartments.internal.spec;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.DateRange;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/**
 * A value in a model file, which knows where it stands so that a mistake can name its place.
 *
 * @param path as a reader would write it: transitions[2].to
 * @param pointer the same as a JSON pointer
 */
record Place(String file, String path, JsonPointer pointer, JsonNode node) {
    static Place top(String file, JsonNode node) {
        return new Place(file, "", JsonPointer.empty(), node);
    }

    BadInputException problem(String what) {
        return new BadInputException(file + (path.isEmpty() ? "" : ", at " + path) + ": " + what);
    }

    boolean isGiven() {
        return !node.isMissingNode() && !node.isNull();
    }

    Place at(String key) {
        return new Place(file, path.isEmpty() ? key : path + "." + key, pointer.appendProperty(key), node.path(key));
    }

    Optional<Place> find(String key) {
        return Optional.of(at(key)).filter(Place::isGiven);
    }

    Place require(String key) {
        return find(key).orElseThrow(() -> problem("the key '" + key + "' is missing."));
    }

    /** Refuses anything but an object with some of these keys. */
    Place withKeys(String... known) {
        List<String> keys = List.of(known);
        for (String key : entries().keySet()) {
            if (!keys.contains(key)) {
                throw problem("the key '" + key + "' is unknown." + Spelling.suggestion(key, keys) + " The keys are: "
                        + Words.all(keys) + ".");
            }
        }
        return this;
    }

    /** Empty if it is not given. */
    Map<String, Place> entries() {
        if (isGiven() && !node.isObject()) {
            throw mismatch("an object, in braces");
        }
        Map<String, Place> entries = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(key -> entries.put(key, at(key)));
        return entries;
    }

    /** One value stands for a list of one, and none for an empty list. */
    List<Place> items() {
        return !node.isArray()
                ? Stream.of(this).filter(Place::isGiven).toList()
                : IntStream.range(0, node.size())
                        .mapToObj(at -> new Place(file, path + "[" + at + "]", pointer.appendIndex(at), node.get(at)))
                        .toList();
    }

    List<Place> items(int most) {
        if (items().size() > most) {
            throw problem("there are more than " + most + ", which is the limit.");
        }
        return items();
    }

    String text() {
        if (!(node.isTextual() || node.isIntegralNumber()) || node.asText().isBlank()) {
            throw mismatch("a text");
        }
        return node.asText();
    }

    boolean flag() {
        if (isGiven() && !node.isBoolean()) {
            throw mismatch("true or false");
        }
        return node.asBoolean();
    }

    double number(double low, double high) {
        if (!node.isNumber() || !(node.asDouble() >= low && node.asDouble() <= high)) {
            throw mismatch("a number from " + Words.exact(low) + " to " + Words.exact(high));
        }
        return node.asDouble();
    }

    int whole(int low, int high) {
        if (number(low, high) != Math.rint(node.asDouble())) {
            throw mismatch("a whole number");
        }
        return node.asInt();
    }

    /** The days from day 0, which is null if the network has no dates, to this date. */
    long daysFrom(@Nullable LocalDate dayZero) {
        String text = text();
        LocalDate date = reading(() -> DateRange.parse(text).first());
        if (dayZero == null) {
            throw problem("this network has no dates. Give a day's number, from 0.");
        }
        return ChronoUnit.DAYS.between(dayZero, date);
    }

    /** The position of this text among some names. */
    int among(String what, List<String> names) {
        return among(what, names, text());
    }

    int among(String what, List<String> names, String name) {
        if (!names.contains(name)) {
            throw problem("there is no " + what + " '" + name + "'." + Spelling.suggestion(name, names) + " There are: "
                    + Words.all(names) + ".");
        }
        return names.indexOf(name);
    }

    /** Puts this place before any refusal of the work. */
    <T> T reading(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw problem(String.valueOf(e.getMessage()));
        }
    }

    private BadInputException mismatch(String expected) {
        String found = node.toString();
        return problem("this must be " + expected + ", not "
                + (found.length() > 60 ? found.substring(0, 60) + "…" : found) + ".");
    }
}
