/**
 * Percolation on a person–facility graph (Nagel et al. 2021). Start at {@link
 * org.mobigraph.epi.percolation.Percolation}.
 */
@NullMarked
package org.mobigraph.epi.percolation;

import org.jspecify.annotations.NullMarked;
