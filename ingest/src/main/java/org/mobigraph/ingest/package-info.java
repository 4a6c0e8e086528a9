/** Files in, model objects out; and the synthetic generators. */
@NullMarked
package org.mobigraph.ingest;

import org.jspecify.annotations.NullMarked;
