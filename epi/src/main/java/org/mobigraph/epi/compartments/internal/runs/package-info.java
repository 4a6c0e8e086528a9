/** The runs of an ensemble, what each leaves, and their quantiles. */
@NullMarked
package org.mobigraph.epi.compartments.internal.runs;

import org.jspecify.annotations.NullMarked;
