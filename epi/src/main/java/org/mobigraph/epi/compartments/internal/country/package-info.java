/** Where a model runs: people by region and age, their contacts, and their commuting week by week. */
@NullMarked
package org.mobigraph.epi.compartments.internal.country;

import org.jspecify.annotations.NullMarked;
