/** Network measures and comparisons, as a plain library without Neo4j. */
@NullMarked
package org.mobigraph.analytics;

import org.jspecify.annotations.NullMarked;
