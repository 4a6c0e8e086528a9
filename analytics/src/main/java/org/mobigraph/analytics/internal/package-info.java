/** The algorithms behind the measures, on arrays: paths, clustering and eigenvalues. Not API. */
@NullMarked
package org.mobigraph.analytics.internal;

import org.jspecify.annotations.NullMarked;
