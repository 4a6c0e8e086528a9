package org.mobigraph.catalog.options;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.BadInputException;

/** The options' values in one call, each of its option's type and within its range. */
public final class Values {
    private final Map<Option<?>, Object> values = new HashMap<>();
    private final Set<Option<?>> named = new HashSet<>();
    private final List<Option<?>> offered;

    /** {@code given} has each option's value, as a list if it takes several, or null if it was left out. */
    public Values(List<Option<?>> options, Function<Option<?>, @Nullable Object> given) {
        offered = List.copyOf(options);
        for (Option<?> option : options) {
            Object typed = given.apply(option);
            Object value = typed == null ? option.byDefault() : typed;
            if (typed != null) {
                named.add(option);
            }
            if (value != null) {
                (option.arity() == Option.Arity.ONE ? List.of(value) : (List<?>) value)
                        .forEach(each -> check(option, each));
                values.put(option, value);
            } else if (option.isRequired()) {
                throw new BadInputException("This needs the option ‹" + option.key() + "›.");
            }
        }
    }

    private static void check(Option<?> option, Object value) {
        if (option.inCypher().isEmpty() && !option.type().isInstance(value)) {
            throw new IllegalArgumentException(option.name() + " takes a " + option.type() + ", not " + value);
        }
        if (value instanceof Number number) {
            option.range().ifPresent(range -> range.check("‹" + option.key() + "›", number.doubleValue()));
        }
    }

    /** Whether the user gave it, and did not leave it to its default. */
    public boolean isGiven(Option<?> option) {
        return named.contains(option);
    }

    /** Whether it is among this call's options. */
    public boolean offers(Option<?> option) {
        return offered.contains(option);
    }

    public Collection<Object> all() {
        return Collections.unmodifiableCollection(values.values());
    }

    /** Of an option that is required or has a default. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow();
    }

    /** Empty if it was left out and has no default, or is not among this call's options. */
    @SuppressWarnings("unchecked") // The constructor checked each value against its option's type.
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable((T) values.get(option));
    }

    public <T> @Nullable T orNull(Option<T> option) {
        return find(option).orElse(null);
    }
}
