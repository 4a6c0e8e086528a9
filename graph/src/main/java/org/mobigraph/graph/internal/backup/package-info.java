/** The file of a backup: its form, what goes into it, and how it comes back. Not API. */
@NullMarked
package org.mobigraph.graph.internal.backup;

import org.jspecify.annotations.NullMarked;
