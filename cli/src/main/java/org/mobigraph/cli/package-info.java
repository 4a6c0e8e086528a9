/** The command line. */
@NullMarked
package org.mobigraph.cli;

import org.jspecify.annotations.NullMarked;
