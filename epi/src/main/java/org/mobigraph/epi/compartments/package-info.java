/** The user's own disease model on stored networks, with ages, vaccines and measures. */
@NullMarked
package org.mobigraph.epi.compartments;

import org.jspecify.annotations.NullMarked;
