package org.mobigraph.epi.compartments.internal.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.Regions;
import org.mobigraph.model.WhatIf;
import org.mobigraph.model.internal.text.Words;

/** Reads a model's measures for the regions, dates and ages of one run. */
record InterventionReader(Course course, Surroundings around) {
    private static final int LAST_DAY = 100_000;
    private static final double LARGEST_FACTOR = 100;
    private static final double MANY = 1e9;
    private static final List<String> EFFECTS = List.of("transmission", "contacts", "travel", "vaccination", "imports");

    Intervention read(Place place, String nameOtherwise) {
        place.withKeys(Stream.concat(Stream.of("name", "from", "until", "regions", "trigger"), EFFECTS.stream())
                .toArray(String[]::new));
        if (EFFECTS.stream().noneMatch(effect -> place.at(effect).isGiven())) {
            throw place.problem("a measure needs an effect: " + Words.all(EFFECTS) + ".");
        }
        String name = place.find("name").map(Place::text).orElse(nameOtherwise);
        int from = place.find("from").map(this::day).orElse(0);
        int until = place.find("until").map(this::day).orElse(Integer.MAX_VALUE);
        if (until <= from && place.at("from").isGiven()) {
            throw place.at("until")
                    .problem("the measure must end after it starts; 'until' is the first day without it.");
        }
        Map<Integer, Quantity> contacts = new TreeMap<>();
        place.at("contacts")
                .entries()
                .forEach((setting, factor) -> contacts.put(
                        setting(setting, factor),
                        Quantity.read("contacts_" + name + "_" + setting, factor, 0, LARGEST_FACTOR)));
        return new Intervention(
                name,
                from,
                until,
                regions(place.at("regions")),
                place.find("trigger").map(this::trigger).orElse(null),
                place.find("transmission")
                        .map(factor -> Quantity.read("transmission_" + name, factor, 0, LARGEST_FACTOR))
                        .orElse(null),
                contacts,
                place.find("travel").map(this::travel).orElse(new double[0]),
                place.find("vaccination").map(doses -> vaccination(doses, name)).orElse(null),
                place.find("imports")
                        .map(count -> Quantity.read("imports_" + name, count, 0, MANY))
                        .orElse(null));
    }

    private int day(Place place) {
        if (place.node().isNumber()) {
            return place.whole(0, LAST_DAY);
        }
        return (int) Math.max(-LAST_DAY, Math.min(LAST_DAY, place.daysFrom(around.dayZero())));
    }

    private int setting(String name, Place place) {
        if (!around.settings().contains(name) && around.settings().size() == 1) {
            throw place.problem("there are no contacts for '" + name
                    + "' by themselves. Give one matrix for each setting, as in ‹contacts› " + name + "=FILE.");
        }
        return place.among("setting", around.settings(), name);
    }

    private BitSet regions(Place place) {
        Regions regions = around.links().regions();
        BitSet chosen = new BitSet();
        chosen.set(0, place.isGiven() ? 0 : regions.size());
        for (Place item : place.items()) {
            String name = item.text();
            chosen.or(item.reading(() -> regions.findRegionOrGroup(name)));
        }
        if (chosen.isEmpty()) {
            throw place.problem("the list is empty. Leave it out to mean all regions.");
        }
        return chosen;
    }

    private Intervention.Trigger trigger(Place place) {
        place.withKeys("on", "above", "below", "delay", "together");
        List<String> watched =
                Stream.concat(Stream.of("incidence"), course.names().stream()).toList();
        double above = place.require("above").number(0, 100_000);
        return new Intervention.Trigger(
                place.find("on").map(on -> on.among("state", watched) - 1).orElse(Intervention.INCIDENCE),
                above,
                place.find("below").map(level -> level.number(0, above)).orElse(above),
                place.find("delay").map(days -> days.whole(0, 365)).orElse(0),
                place.at("together").flag());
    }

    /** The what-ifs of the command line, of which only the effect on links between regions counts. */
    private double[] travel(Place place) {
        List<WhatIf> changes = new ArrayList<>();
        if (place.node().isObject()) {
            place.withKeys("scale", "scale_beyond", "cut_beyond", "cut_off");
            place.find("scale").ifPresent(factor -> changes.add(new WhatIf.Scale(factor.number(0, 1))));
            place.at("scale_beyond")
                    .items()
                    .forEach(item -> changes.add(item.reading(
                            () -> WhatIf.ScaleBeyond.parse(item.node().asText()))));
            place.find("cut_beyond").ifPresent(km -> changes.add(new WhatIf.ScaleBeyond(km.number(0, MANY), 0)));
            place.at("cut_off").items().forEach(item -> changes.add(new WhatIf.CutOff(item.text())));
        } else {
            changes.add(new WhatIf.Scale(place.number(0, 1)));
        }
        FlowNetwork links = around.links();
        FlowNetwork changed = place.reading(() ->
                changes.stream().reduce(links, (network, change) -> change.applyTo(network), (one, other) -> other));
        double[] factors = IntStream.range(0, links.linkCount())
                .mapToDouble(link -> changed.trips(links.origin(link), links.destination(link)))
                .toArray();
        if (Arrays.stream(factors).anyMatch(factor -> factor > 1)) {
            throw place.problem("a measure can only lessen travel, so its factors are at most 1.");
        }
        return factors;
    }

    private Intervention.Vaccination vaccination(Place place, String name) {
        place.withKeys("doses", "from", "to", "ages", "uptake");
        int to = place.require("to").among("state", course.names());
        List<Integer> from = place.at("from").isGiven()
                ? place.at("from").items().stream()
                        .map(state -> state.among("state", course.names()))
                        .distinct()
                        .toList()
                : List.of(0);
        if (from.contains(to)) {
            throw place.at("to").problem("a dose must lead to another state than it starts from.");
        }
        int groups = around.ages().size();
        return new Intervention.Vaccination(
                Quantity.read("doses_" + name, place.require("doses"), 0, MANY),
                from,
                to,
                place.at("ages").isGiven()
                        ? place.at("ages").items().stream().map(this::tier).toList()
                        : IntStream.range(0, groups)
                                .mapToObj(age -> List.of(groups - 1 - age))
                                .toList(),
                place.find("uptake").map(share -> share.number(0, 1)).orElse(1.0));
    }

    private List<Integer> tier(Place place) {
        List<AgeBand> ages = around.ages();
        AgeBand band = AgeBand.parse(place.text())
                .orElseThrow(() -> place.problem("this must be a band of ages, such as \"65+\" or \"20-64\"."));
        List<Integer> tier = IntStream.range(0, ages.size())
                .filter(age -> band.holds(ages.get(age)))
                .boxed()
                .toList();
        if (tier.isEmpty()
                || ages.get(tier.get(0)).first() != band.first()
                || ages.get(tier.get(tier.size() - 1)).last() != band.last()) {
            throw place.problem("the band " + band + " must be made of whole age groups"
                    + (ages.size() == 1
                            ? ", and there are none. Give ‹ages›."
                            : ", which are: " + Words.all(ages) + "."));
        }
        return tier;
    }
}
