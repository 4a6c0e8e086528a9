/** Epidemics on networks, as a plain library without Neo4j. This package runs ensembles; each model has its own. */
@NullMarked
package org.mobigraph.epi;

import org.jspecify.annotations.NullMarked;
