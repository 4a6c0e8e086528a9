package org.mobigraph.epi.compartments.internal.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.model.internal.text.Words;

/** Reads a model's states and transitions, and refuses a course that cannot be run. */
final class CourseReader {
    private static final int MOST_STATES = 50;
    private static final int MOST_STAGES = 50;
    private static final int MOST_COMPARTMENTS = 200;
    private static final double SHORTEST_STAGE = 0.01;
    private static final double LARGE = 1e6;
    private static final double ROUNDING = 1e-6;

    private final Place model;
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, Course.Exit> infections = new HashMap<>();
    private final Map<Integer, Course.Exit> stays = new HashMap<>();
    private final Map<Integer, Integer> stages = new HashMap<>();

    CourseReader(Place model) {
        this.model = model;
    }

    Course read() {
        for (Place state : model.require("states").items(MOST_STATES)) {
            if (names.contains(state.text())) {
                throw state.problem("the state '" + state.text() + "' is listed twice.");
            }
            names.add(state.text());
        }
        if (names.size() < 2) {
            throw model.at("states").problem("a model needs at least two states, in a list.");
        }
        model.require("transitions").items().forEach(this::transition);
        Map<Integer, Quantity> weights = new HashMap<>();
        model.require("infectious")
                .entries()
                .forEach((name, weight) -> weights.put(
                        weight.among("state", names, name), Quantity.read("infectious_" + name, weight, 0, LARGE)));
        Map<Integer, String> labels = new HashMap<>();
        model.at("labels")
                .entries()
                .forEach((name, label) -> labels.put(label.among("state", names, name), label.text()));
        List<Course.State> states = IntStream.range(0, names.size())
                .mapToObj(at -> new Course.State(
                        names.get(at),
                        labels.get(at),
                        weights.getOrDefault(at, Quantity.fixed("", 0)),
                        infections.get(at),
                        stays.get(at),
                        stages.getOrDefault(at, 1)))
                .toList();
        Course.Exit first = infections.get(0);
        if (first == null) {
            throw model.at("transitions")
                    .problem("everyone starts in '" + names.get(0)
                            + "', and no infection leads out of it. Add {\"from\": \"" + names.get(0)
                            + "\", \"to\": …, \"infection\": 1}.");
        }
        check(states, first);
        return new Course(
                states,
                model.find("seed").map(place -> seed(place, states)).orElse(first),
                initial(),
                model.find("reported").map(place -> place.among("state", names)).orElse(-1));
    }

    private Course.Exit seed(Place place, List<Course.State> states) {
        int seed = place.among("state", names);
        if (reached(Stream.of(seed)).noneMatch(state -> states.get(state).isInfectious())) {
            throw place.problem("nobody in '" + names.get(seed) + "' ever becomes infectious, so nothing would start.");
        }
        return new Course.Exit(Quantity.fixed("", 1), List.of(new Course.Branch(seed, List.of(), "")));
    }

    private List<Course.Branch> initial() {
        List<Course.Branch> branches = new ArrayList<>();
        model.at("initial").entries().forEach((name, place) -> {
            if (place.among("state", names, name) == 0 || place.items().isEmpty()) {
                throw place.problem(
                        place.items().isEmpty()
                                ? "a share is a number, or a list by age."
                                : "everyone else starts in '" + name + "', so it takes no share.");
            }
            branches.add(branch(name, place, place.items(), "initial_"));
        });
        for (int age = 0; age < groups(branches, model.at("initial")); age++) {
            double most =
                    sharesOf(branches, age).stream().mapToDouble(Quantity::most).sum();
            if (most > 1 + ROUNDING) {
                throw model.at("initial")
                        .problem("the shares can sum to " + Words.rounded(most, 7) + ", which is more than everyone.");
            }
        }
        return branches;
    }

    private Course.Branch branch(String state, Place place, List<Place> shares, String prefix) {
        return new Course.Branch(
                place.among("state", names, state),
                IntStream.range(0, shares.size())
                        .mapToObj(age -> Quantity.read(
                                prefix + state + (shares.size() > 1 ? "_" + age : ""), shares.get(age), 0, 1))
                        .toList(),
                String.valueOf(place.problem("").getMessage()));
    }

    /** The number of age groups that some branches' lists are for. */
    private static int groups(List<Course.Branch> branches, Place place) {
        List<Integer> lengths = branches.stream()
                .map(branch -> branch.shares().size())
                .filter(length -> length > 1)
                .distinct()
                .toList();
        if (lengths.size() > 1) {
            throw place.problem("its lists have " + Words.and(lengths) + " shares. Give each one for every age group.");
        }
        return lengths.isEmpty() ? 1 : lengths.get(0);
    }

    /** Without the rest. */
    private static List<Quantity> sharesOf(List<Course.Branch> branches, int age) {
        return branches.stream()
                .filter(branch -> !branch.shares().isEmpty())
                .map(branch -> branch.shares().get(Math.min(age, branch.shares().size() - 1)))
                .toList();
    }

    private void transition(Place place) {
        place.withKeys("from", "to", "infection", "days", "stages");
        int from = place.require("from").among("state", names);
        boolean timed = place.at("days").isGiven();
        if (timed == place.at("infection").isGiven()) {
            throw place.problem("a transition has either 'infection' or 'days'.");
        }
        if (!timed && place.at("stages").isGiven()) {
            throw place.at("stages").problem("only a transition with 'days' has stages.");
        }
        int count =
                place.find("stages").map(given -> given.whole(1, MOST_STAGES)).orElse(1);
        String name = (timed ? "days_" : "infection_") + names.get(from);
        Quantity value = timed
                ? Quantity.read(name, place.at("days"), SHORTEST_STAGE * count, LARGE)
                : Quantity.read(name, place.at("infection"), 0, LARGE);
        if ((timed ? stays : infections).put(from, new Course.Exit(value, branches(place.require("to"), name)))
                != null) {
            throw place.problem("'" + names.get(from) + "' has a transition with '" + (timed ? "days" : "infection")
                    + "' already. To branch, give one transition shares, as in \"to\": {\"A\": 0.3, \"B\": \"rest\"}.");
        }
        stages.merge(from, count, Math::max);
    }

    private List<Course.Branch> branches(Place to, String exit) {
        if (!to.node().isObject()) {
            return List.of(new Course.Branch(to.among("state", names), List.of(), ""));
        }
        List<Course.Branch> branches = new ArrayList<>();
        to.entries().forEach((name, place) -> {
            List<Place> items = place.node().asText().equals("rest") ? List.of() : place.items();
            if (items.isEmpty() && !place.node().isTextual()) {
                throw place.problem("a share is a number, a list by age, or \"rest\".");
            }
            branches.add(branch(name, place, items, "share_" + exit.replace("days_", "") + "_"));
        });
        long rests =
                branches.stream().filter(branch -> branch.shares().isEmpty()).count();
        if (rests > 1) {
            throw to.problem("only one share can be \"rest\".");
        }
        int groups = groups(branches, to);
        for (int age = 0; age < groups; age++) {
            List<Quantity> shares = sharesOf(branches, age);
            double most = shares.stream().mapToDouble(Quantity::most).sum();
            boolean uncertain = shares.stream().anyMatch(Quantity::isUncertain);
            if (most > 1 + ROUNDING || (rests == 0 && (most < 1 - ROUNDING || uncertain))) {
                throw to.problem("the shares" + (groups == 1 ? "" : " of age group " + (age + 1))
                        + (uncertain ? " can sum to " : " sum to ") + Words.rounded(most, 7)
                        + (rests == 0
                                ? ", and must always sum to 1. Make one of them \"rest\"."
                                : ", which leaves no rest. Lower them."));
            }
        }
        return branches;
    }

    private void check(List<Course.State> states, Course.Exit first) {
        if (states.stream().mapToInt(Course.State::stages).sum() > MOST_COMPARTMENTS) {
            throw model.at("transitions")
                    .problem("there are more than " + MOST_COMPARTMENTS + " stages in all, which is the limit.");
        }
        if (states.get(0).isInfectious()) {
            throw model.at("infectious")
                    .problem("everyone starts in '" + names.get(0) + "', so it cannot be infectious.");
        }
        for (int state = 1; state < states.size(); state++) {
            int own = state;
            boolean endless = !stays.containsKey(state)
                    || reached(Stream.of(state))
                            .allMatch(next -> reached(Stream.of(next)).anyMatch(back -> back == own));
            if (states.get(state).isInfectious() && endless) {
                throw model.at("infectious")
                        .at(names.get(state))
                        .problem("'" + names.get(state) + "' is infectious and has no "
                                + (stays.containsKey(state) ? "exit that does not lead back to it" : "exit")
                                + ". Add {\"from\": \"" + names.get(state) + "\", \"to\": …, \"days\": …}.");
            }
        }
        if (reached(first.branches().stream().map(Course.Branch::to))
                .noneMatch(state -> states.get(state).isInfectious())) {
            throw model.at("infectious")
                    .problem("nobody who is infected out of '" + names.get(0)
                            + "' ever becomes infectious, so there is no R0.");
        }
    }

    /** By the passing of time alone, up to a return to the first state. */
    private Stream<Integer> reached(Stream<Integer> starts) {
        List<Integer> reached = new ArrayList<>(starts.toList());
        for (int at = 0; at < reached.size(); at++) {
            Course.Exit stay = reached.get(at) == 0 ? null : stays.get(reached.get(at));
            if (stay != null) {
                stay.branches().stream()
                        .map(Course.Branch::to)
                        .filter(next -> !reached.contains(next))
                        .forEachOrdered(reached::add);
            }
        }
        return reached.stream();
    }
}
