package org.mobigraph.model;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.text.Spelling;
import org.mobigraph.model.internal.text.Words;

/** Finds the regions that a user means by a name. */
final class RegionSearch {
    private static final String GROUP_PREFIX = "group:";

    private RegionSearch() {}

    static int region(Regions regions, String typed) {
        BitSet found = byIdOrName(regions, typed);
        if (found.isEmpty()) {
            List<String> known = Stream.concat(regions.list().stream().map(Region::name), regions.ids().stream())
                    .toList();
            throw new BadInputException("There is no region '" + typed + "'." + Spelling.suggestion(typed, known));
        }
        if (found.cardinality() > 1) {
            List<String> ids =
                    found.stream().mapToObj(index -> regions.get(index).id()).toList();
            throw new BadInputException(
                    ids.size() + " regions are called '" + typed + "'. Give one of their ids: " + Words.all(ids) + ".");
        }
        return found.nextSetBit(0);
    }

    static BitSet regionOrGroup(Regions regions, String typed) {
        boolean onlyGroups = typed.startsWith(GROUP_PREFIX);
        String name = onlyGroups ? typed.substring(GROUP_PREFIX.length()) : typed;
        if (!onlyGroups && !byIdOrName(regions, name).isEmpty()) {
            BitSet one = new BitSet();
            one.set(region(regions, name));
            return one;
        }
        BitSet members = matching(regions, name, Region::group);
        if (members.isEmpty()) {
            List<String> known = regions.list().stream()
                    .flatMap(
                            region -> onlyGroups ? Stream.of(region.group()) : Stream.of(region.group(), region.name()))
                    .filter(Objects::nonNull)
                    .toList();
            throw new BadInputException("There is no " + (onlyGroups ? "group" : "region or group") + " '" + name + "'."
                    + Spelling.suggestion(name, known));
        }
        return members;
    }

    private static BitSet byIdOrName(Regions regions, String typed) {
        if (regions.indexOf(typed) >= 0) {
            return matching(regions, typed, Region::id);
        }
        BitSet named = matching(regions, typed, Region::name);
        BitSet found = named.isEmpty() ? matching(regions, typed, Region::id) : named;
        // A spreadsheet takes an id's leading zeros.
        if (found.isEmpty() && typed.matches("[1-9]\\d*")) {
            found = matching(regions, typed, region -> region.id().replaceFirst("^0+", ""));
        }
        return found.isEmpty() ? byAlias(regions, typed) : found;
    }

    private static BitSet byAlias(Regions regions, String typed) {
        BitSet found = new BitSet();
        boolean loosely = !regions.aliases().containsKey(typed) && typed.chars().anyMatch(Character::isLetter);
        regions.aliases().forEach((alias, id) -> {
            if (regions.indexOf(id) >= 0
                    && (loosely ? Spelling.fold(alias).equals(Spelling.fold(typed)) : alias.equals(typed))) {
                found.set(regions.indexOf(id));
            }
        });
        return found;
    }

    private static BitSet matching(Regions regions, String typed, Function<Region, @Nullable String> label) {
        BitSet exact = new BitSet();
        BitSet loose = new BitSet();
        String folded = Spelling.fold(typed);
        for (int index = 0; index < regions.size(); index++) {
            String text = label.apply(regions.get(index));
            if (text != null) {
                exact.set(index, text.equals(typed));
                loose.set(index, !folded.isEmpty() && Spelling.fold(text).equals(folded));
            }
        }
        return exact.isEmpty() ? loose : exact;
    }
}
