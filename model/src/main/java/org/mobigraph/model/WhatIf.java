package org.mobigraph.model;

import java.util.BitSet;
import java.util.List;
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
                        + " Or import the flows with --distances.");
            }
            return length;
        }

        @Override
        public String description() {
            String links = "flows beyond " + Words.exact(km) + " km";
            return factor == 0 ? links + " cut" : links + " × " + Words.exact(factor);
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
