/** Fitting a compartment model to reported cases. */
@NullMarked
package org.mobigraph.epi.compartments.internal.fitting;

import org.jspecify.annotations.NullMarked;
