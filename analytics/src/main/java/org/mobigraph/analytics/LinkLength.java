package org.mobigraph.analytics;

import org.mobigraph.model.FlowNetwork;

/** How long a link is, for shortest paths. */
public enum LinkLength {
    /** 1/w: a busy link is short (Schlosser et al. 2020). */
    INVERSE_FLOW,
    /** 1 − ln(w / outflow), the outflow with any self-flow (Brockmann and Helbing 2013). */
    EFFECTIVE;

    /** The length of each of a network's links. */
    double[] of(FlowNetwork network) {
        double[] lengths = new double[network.linkCount()];
        for (int region = 0; region < network.regions().size(); region++) {
            measure(network, region, lengths);
        }
        return lengths;
    }

    private void measure(FlowNetwork network, int region, double[] lengths) {
        double outflow = this == EFFECTIVE ? network.outflow(region) : 0;
        for (int link = network.firstLink(region), end = network.firstLink(region + 1); link < end; link++) {
            lengths[link] = this == EFFECTIVE ? 1 - Math.log(network.trips(link) / outflow) : 1 / network.trips(link);
        }
    }
}
