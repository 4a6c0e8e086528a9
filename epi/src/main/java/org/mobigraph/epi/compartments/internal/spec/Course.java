package org.mobigraph.epi.compartments.internal.spec;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.BadInputException;

/**
 * The states of a disease and the ways between them. Everyone starts in state 0.
 *
 * @param seed where the first infected and imported cases go
 * @param initial the shares of the people who start in other states than the first
 * @param reported the state whose entries are reported as cases; −1 if there is none
 */
public record Course(List<State> states, Exit seed, List<Branch> initial, int reported) implements Serializable {
    /** {@code infection} has a factor on the force as its value, and {@code stay} a mean in days. */
    public record State(
            String name,
            @Nullable String label,
            Quantity infectious,
            @Nullable Exit infection,
            @Nullable Exit stay,
            int stages)
            implements Serializable {
        /** As it follows "people": its label, such as "in hospital", or else "in the state H". */
        public String inWords() {
            return label == null ? "in the state " + name : label;
        }

        public boolean isInfectious() {
            return infectious.most() > 0;
        }
    }

    /** One way out of a state. */
    public record Exit(Quantity value, List<Branch> branches) implements Serializable {}

    /**
     * {@code shares} has one for all ages, or one for each; none means the rest. {@code place} starts a message about
     * it.
     */
    public record Branch(int to, List<Quantity> shares, String place) implements Serializable {}

    public List<String> names() {
        return states.stream().map(State::name).toList();
    }

    public Stream<Exit> exits() {
        return states.stream()
                .flatMap(state -> Stream.of(state.infection, state.stay))
                .filter(Objects::nonNull);
    }

    public Stream<Quantity> quantities() {
        return Stream.of(
                        states.stream().map(State::infectious),
                        exits().flatMap(exit -> Stream.concat(
                                Stream.of(exit.value),
                                exit.branches.stream().flatMap(branch -> branch.shares.stream()))),
                        initial.stream().flatMap(branch -> branch.shares.stream()))
                .flatMap(some -> some);
    }

    /** Refuses a list of shares that does not have one for each age group. */
    public void requireAges(int groups) {
        allBranches()
                .filter(branch -> branch.shares.size() > 1 && branch.shares.size() != groups)
                .findFirst()
                .ifPresent(branch -> {
                    throw new BadInputException(branch.place + "this list has " + branch.shares.size() + " shares, but "
                            + (groups == 1
                                    ? "there are no age groups. Give ‹ages› and ‹contacts›, or one share for all."
                                    : "there are " + groups + " age groups. Give one share for each, or one for all."));
                });
    }

    private Stream<Branch> allBranches() {
        return Stream.concat(exits().flatMap(exit -> exit.branches.stream()), initial.stream());
    }

    public boolean hasSharesByAge() {
        return allBranches().anyMatch(branch -> branch.shares.size() > 1);
    }
}
