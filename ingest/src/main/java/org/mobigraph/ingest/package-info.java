/** Files in, model objects out. This package has the small files, and what every reader takes. */
@NullMarked
package org.mobigraph.ingest;

import org.jspecify.annotations.NullMarked;
