package org.mobigraph.queries.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.AgeCount;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.ContactMatrix;

/** Ages, contacts and seeds from the lists and maps that a procedure takes in place of files. */
final class ListedPeople {
    private ListedPeople() {}

    static List<AgeCount> ages(Object given) {
        return CypherValues.list(given).stream()
                .map(each -> CypherValues.map("A row of ‹ages›", each))
                .map(row -> {
                    String age = CypherValues.text("The key 'age' of a row", row.get("age"));
                    return new AgeCount(
                            row.get("region") == null
                                    ? null
                                    : CypherValues.text("The key 'region' of a row", row.get("region")),
                            AgeBand.parse(age)
                                    .orElseThrow(() -> new BadInputException("'" + age
                                            + "' is no age. Write a year, or a band such as '0-19' or '65+'.")),
                            CypherValues.number("The key 'population' of a row", row.get("population")));
                })
                .toList();
    }

    /** One matrix, or a map from each setting to its own. */
    static List<ContactMatrix> contacts(Object given) {
        Map<?, ?> settings = given instanceof Map<?, ?> map ? map : Map.of(ContactMatrix.ALL, given);
        return settings.entrySet().stream()
                .map(setting -> new ContactMatrix(
                        String.valueOf(setting.getKey()),
                        List.of(),
                        items(setting.getValue()).stream()
                                .map(row -> items(row).stream()
                                        .map(cell -> CypherValues.number("A cell of ‹contacts›", cell))
                                        .toList())
                                .toList()))
                .sorted(Comparator.comparing(ContactMatrix::setting))
                .toList();
    }

    private static List<?> items(@Nullable Object value) {
        return value == null ? List.of() : CypherValues.list(value);
    }

    static Map<String, Double> seeds(Object given) {
        return CypherValues.map("‹seeds›", given).entrySet().stream()
                .collect(Collectors.toMap(
                        seed -> String.valueOf(seed.getKey()),
                        seed -> CypherValues.number("A value of ‹seeds›", seed.getValue())));
    }
}
