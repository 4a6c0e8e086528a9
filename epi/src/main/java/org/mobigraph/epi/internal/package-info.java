/** Sampling and statistics that the models share. Not API. */
@NullMarked
package org.mobigraph.epi.internal;

import org.jspecify.annotations.NullMarked;
