package org.mobigraph.model;

import java.time.LocalDate;
import java.util.SortedMap;

/** New cases by day; each day's array is by the index of the regions. */
public record CaseCounts(SortedMap<LocalDate, double[]> byDay) {}
