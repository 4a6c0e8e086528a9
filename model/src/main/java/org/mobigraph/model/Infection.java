package org.mobigraph.model;

/** One person infecting another, by their ids and the place's, on a day counted from the start of an outbreak. */
public record Infection(String infector, String infected, int day, String activity, String place) {}
