/** What commands print and write. Not API. */
@NullMarked
package org.mobigraph.cli.output;

import org.jspecify.annotations.NullMarked;
