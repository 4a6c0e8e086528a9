package org.mobigraph.epi.sir.internal.summary;

import java.util.AbstractList;
import org.mobigraph.epi.Band;
import org.mobigraph.epi.sir.SirEnsemble.State;

/** A region's daily states in one array, at under half the memory of as many records. */
public final class StateList extends AbstractList<State> {
    public static final int NUMBERS = 9;

    private final double[] numbers;

    StateList(int days) {
        numbers = new double[NUMBERS * days];
    }

    /** The states count from 0: susceptible, infected, removed. */
    void put(int day, int state, Band band) {
        int at = NUMBERS * day + 3 * state;
        numbers[at] = band.low();
        numbers[at + 1] = band.median();
        numbers[at + 2] = band.high();
    }

    void repeat(int day) {
        System.arraycopy(numbers, NUMBERS * (day - 1), numbers, NUMBERS * day, NUMBERS);
    }

    @Override
    public State get(int day) {
        return new State(band(NUMBERS * day), band(NUMBERS * day + 3), band(NUMBERS * day + 6));
    }

    private Band band(int at) {
        return new Band(numbers[at], numbers[at + 1], numbers[at + 2]);
    }

    @Override
    public int size() {
        return numbers.length / NUMBERS;
    }
}
