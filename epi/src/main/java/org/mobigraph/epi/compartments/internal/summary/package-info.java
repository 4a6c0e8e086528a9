/** A simulation's scenarios side by side, in tables and words. */
@NullMarked
package org.mobigraph.epi.compartments.internal.summary;

import org.jspecify.annotations.NullMarked;
