package org.mobigraph.ingest.internal.header;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mobigraph.ingest.internal.values.NumberText;
import org.mobigraph.model.internal.text.Spelling;

/**
 * A part that a column plays, such as "origin".
 *
 * @param usualNames folded header names, the preferred first
 * @param fits whether a value has the shape that this role takes
 * @param otherWay what a user can do whose table has no such column; may be empty
 * @param neverNamed the folded names of columns that hold something else, however well their values fit
 */
public record Role(
        String name,
        List<String> usualNames,
        Predicate<String> fits,
        Set<Trait> traits,
        String otherWay,
        Predicate<String> neverNamed) {
    /** How a role's column is looked for. */
    public enum Trait {
        REQUIRED,
        /** Two columns with usual names are a question for the user, not a ranking. */
        UNRANKED,
        /** Without a usual name, the one spare column whose values fit is taken. */
        BY_VALUES
    }

    /** A role for any text; {@code usualNames} are separated by spaces. */
    public static Role text(String name, String usualNames, Trait... traits) {
        return of(name, usualNames, cell -> !cell.isEmpty(), traits);
    }

    public static Role number(String name, String usualNames, Trait... traits) {
        return of(name, usualNames, NumberText::hasShape, traits);
    }

    public static Role of(String name, String usualNames, Predicate<String> fits, Trait... traits) {
        List<String> names =
                Arrays.stream(usualNames.split(" ", -1)).map(Spelling::fold).toList();
        return new Role(name, names, fits, Set.of(traits), "", folded -> false);
    }

    /** The same role, for a table that may lack it. */
    public Role optional() {
        return new Role(name, usualNames, fits, Set.of(), otherWay, neverNamed);
    }

    public Role orElse(String advice) {
        return new Role(name, usualNames, fits, traits, advice, neverNamed);
    }

    public Role neverNamed(String pattern) {
        return new Role(
                name,
                usualNames,
                fits,
                traits,
                otherWay,
                Pattern.compile(pattern).asMatchPredicate());
    }

    /** Whether it holds a count, or divides one. */
    boolean mayCount() {
        return Set.of("trips", "cases", "population", "age", "sex").contains(name);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
