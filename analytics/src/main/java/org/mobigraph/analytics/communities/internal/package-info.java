/** A week's communities beside their rescaled twin, their labels through time, and their tables and words. */
@NullMarked
package org.mobigraph.analytics.communities.internal;

import org.jspecify.annotations.NullMarked;
