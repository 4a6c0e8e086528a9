/** Made-up countries and cities, as files. */
@NullMarked
package org.mobigraph.ingest.synthetic;

import org.jspecify.annotations.NullMarked;
