/**
 * A model on its way through time, drawn or solved. Arrays run over the regions, so that the JIT can vectorise their
 * loops.
 */
@NullMarked
package org.mobigraph.epi.compartments.internal.dynamics;

import org.jspecify.annotations.NullMarked;
