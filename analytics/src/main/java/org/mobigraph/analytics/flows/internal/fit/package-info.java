/** Poisson maximum likelihood over all pairs of regions, without a design matrix. */
@NullMarked
package org.mobigraph.analytics.flows.internal.fit;

import org.jspecify.annotations.NullMarked;
