/** What a map shows: values by region and links, perhaps step by step through time. */
@NullMarked
package org.mobigraph.report.internal.maps;

import org.jspecify.annotations.NullMarked;
