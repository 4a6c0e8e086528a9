/** The commands, one to a class. Start at {@code Main}. */
@NullMarked
package org.mobigraph.cli;

import org.jspecify.annotations.NullMarked;
