/** The one reading layer: from a path to decoded, typed cells under a header. Not API. */
@NullMarked
package org.mobigraph.ingest.internal;

import org.jspecify.annotations.NullMarked;
