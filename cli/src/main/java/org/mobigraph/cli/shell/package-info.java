/** Reading what is typed into the Cypher shell. Not API. */
@NullMarked
package org.mobigraph.cli.shell;

import org.jspecify.annotations.NullMarked;
