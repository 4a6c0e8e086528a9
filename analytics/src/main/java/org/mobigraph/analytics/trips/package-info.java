/** Laws of trip length, and their fits (Bankhamer et al.). Start at {@link org.mobigraph.analytics.trips.TripFits}. */
@NullMarked
package org.mobigraph.analytics.trips;

import org.jspecify.annotations.NullMarked;
