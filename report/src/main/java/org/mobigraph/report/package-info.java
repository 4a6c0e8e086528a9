/** Results as one HTML page that works offline. */
@NullMarked
package org.mobigraph.report;

import org.jspecify.annotations.NullMarked;
