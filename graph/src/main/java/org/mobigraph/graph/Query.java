package org.mobigraph.graph;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.Checks;

/** A read-only Cypher query, with the values of its parameters and the time that it may take. */
public record Query(String cypher, Map<String, @Nullable Object> parameters, Duration timeLimit) {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofMinutes(10);

    public Query {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        Checks.positive("--timeout", timeLimit.toMillis() / 1000.0);
    }

    public static Query of(String cypher) {
        return new Query(cypher, Map.of(), DEFAULT_TIME_LIMIT);
    }
}
