/** Cypher procedures, saved queries, and the server for Neo4j Browser. */
@NullMarked
package org.mobigraph.queries;

import org.jspecify.annotations.NullMarked;
