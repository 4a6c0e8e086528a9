package org.mobigraph.model;

import java.time.LocalDate;

/** Something that happened on a day, such as a policy or a holiday. */
public record Event(LocalDate date, String label) {}
