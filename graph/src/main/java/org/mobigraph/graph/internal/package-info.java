/** Neo4j itself, embedded or over Bolt, behind {@code Database} and {@code Tx}. Not API. */
@NullMarked
package org.mobigraph.graph.internal;

import org.jspecify.annotations.NullMarked;
