package org.mobigraph.model;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.Checks;
import org.mobigraph.model.internal.text.Advice;
import org.mobigraph.model.internal.text.Words;

/** A change to a network's flows, to ask what would have been. */
public interface WhatIf {
    FlowNetwork applyTo(FlowNetwork network);

    /** The change in words, such as "flows beyond 200 km × 0.5". */
    String description();

    /** The what-ifs that the commands' options of these names ask for, in this order. */
    static List<WhatIf> of(
            @Nullable Double scale, List<String> scaleBeyond, @Nullable Double cutBeyond, List<String> cutOff) {
        return Stream.<Stream<? extends WhatIf>>of(
                        Stream.ofNullable(scale).map(Scale::new),
                        scaleBeyond.stream().map(ScaleBeyond::parse),
                        Stream.ofNullable(cutBeyond).map(km -> new ScaleBeyond(km, 0)),
                        cutOff.stream().map(CutOff::new))
                .<WhatIf>flatMap(changes -> changes)
                .toList();
    }

    /** Multiplies all flows, self-flows included. */
    record Scale(double factor) implements WhatIf {
        public Scale {
            Checks.notNegative("‹scale›", factor);
        }

        @Override
        public FlowNetwork applyTo(FlowNetwork network) {
            return network.reweighted(link -> factor * network.trips(link));
        }

        @Override
        public String description() {
            return "all flows × " + Words.exact(factor);
        }
    }

    /** Multiplies the flows on links longer than a distance; a factor of 0 cuts them. */
    record ScaleBeyond(double km, double factor) implements WhatIf {
        public ScaleBeyond {
            Checks.notNegative("The distance of a what-if", km);
            Checks.notNegative("The factor of a what-if", factor);
        }

        /** Reads "200:0.5". */
        public static ScaleBeyond parse(String text) {
            if (!text.matches("-?\\d+(\\.\\d+)?:-?(\\d+|\\d*\\.\\d+)")) {
                throw new BadInputException("‹scaleBeyond› takes KM:FACTOR, as in 200:0.5, not '" + text + "'.");
            }
            String[] parts = text.split(":", 2);
            return new ScaleBeyond(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
        }

        @Override
        public FlowNetwork applyTo(FlowNetwork network) {
            return network.reweighted(link -> network.trips(link) * (lengthKm(network, link) > km ? factor : 1));
        }

        private static double lengthKm(FlowNetwork network, int link) {
            double length = network.lengthKm(link);
            if (Double.isNaN(length)) {
                Regions regions = network.regions();
                throw new BadInputException("A what-if by distance needs the length of every link, and that from "
                        + regions.get(network.origin(link)).name() + " to "
                        + regions.get(network.destination(link)).name()
                        + " is unknown. " + Advice.addToRegions("their centres or shapes")
                        + " Or import the flows with ‹distances›.");
            }
            return length;
        }

        @Override
        public String description() {
            String links = "flows beyond " + Words.exact(km) + " km";
            return factor == 0 ? links + " cut" : links + " × " + Words.exact(factor);
        }
    }

    /** A factor from 0 to 1 on the trips from one region to another, each by its id or name. */
    record Cut(String origin, String destination, double factor) {
        public Cut {
            Checks.between("The factor from " + origin + " to " + destination, factor, 0, 1);
        }
    }

    /**
     * Multiplies single links. It acts after the threshold, and there is no second one. Those who no longer travel are
     * added to their region's self-flow, if the network has self-flows.
     */
    record Plan(List<Cut> cuts) implements WhatIf {
        public Plan {
            cuts = List.copyOf(cuts);
        }

        @Override
        public FlowNetwork applyTo(FlowNetwork network) {
            Regions regions = network.regions();
            WeekFlowsBuilder listed = new WeekFlowsBuilder(Week.STATIC);
            Set<List<Integer>> seen = new HashSet<>();
            for (Cut cut : cuts) {
                int origin = regions.find(cut.origin);
                int destination = regions.find(cut.destination);
                if (origin == destination || !seen.add(List.of(origin, destination))) {
                    throw new BadInputException("A plan has one factor for each link between two regions, but has "
                            + (origin == destination ? "one" : "two") + " from " + cut.origin + " to " + cut.destination
                            + ".");
                }
                listed.add(origin, destination, 0, 1 - cut.factor);
            }
            return network.keptHome(listed.build().network(regions, Set.of(), 0));
        }

        @Override
        public String description() {
            return "a plan for " + Words.count(cuts.size(), "link");
        }
    }

    /** Cuts the links between a region or a group and the rest. Flows inside it stay. */
    record CutOff(String regionOrGroup) implements WhatIf {
        @Override
        public FlowNetwork applyTo(FlowNetwork network) {
            BitSet inside = network.regions().findRegionOrGroup(regionOrGroup);
            return network.reweighted(link -> inside.get(network.origin(link)) == inside.get(network.destination(link))
                    ? network.trips(link)
                    : 0);
        }

        @Override
        public String description() {
            return regionOrGroup + " cut off";
        }
    }
}
