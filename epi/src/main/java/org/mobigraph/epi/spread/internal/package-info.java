/** The endemic–epidemic model, its fit and its tables. */
@NullMarked
package org.mobigraph.epi.spread.internal;

import org.jspecify.annotations.NullMarked;
