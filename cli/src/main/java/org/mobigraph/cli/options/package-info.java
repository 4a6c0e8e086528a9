/** Groups of options that several commands share. Not API. */
@NullMarked
package org.mobigraph.cli.options;

import org.jspecify.annotations.NullMarked;
