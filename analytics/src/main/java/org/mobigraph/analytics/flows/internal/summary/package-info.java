/** The fits of all weeks, their expected flows, and their tables and words. */
@NullMarked
package org.mobigraph.analytics.flows.internal.summary;

import org.jspecify.annotations.NullMarked;
