package org.mobigraph.analytics.trips;

/**
 * How closely a CCDF is integrated.
 *
 * @param order the nodes in a cell
 * @param cells how many cells at least span the caps, or a factor of e in length
 */
record Precision(int order, int cells) {
    static final Precision ROUGH = new Precision(1, 6);
    static final Precision GOOD = new Precision(1, 100);
    /** Good to about nine digits. Every figure that is reported comes from this. */
    static final Precision FULL = new Precision(4, 400);
}
