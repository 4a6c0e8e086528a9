/** The Neo4j store: schema, writing and projections. */
@NullMarked
package org.mobigraph.graph;

import org.jspecify.annotations.NullMarked;
