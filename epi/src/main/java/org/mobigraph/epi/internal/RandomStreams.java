package org.mobigraph.epi.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Streams of random numbers by number. */
public final class RandomStreams {
    /** The step of SplitMix64's counter. */
    static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private RandomStreams() {}

    /** Distinct pairs of seed and number give distinct states, as both steps can be undone. */
    public static UniformRandomProvider of(long seed, long number) {
        long first = mix(mix(seed + GOLDEN) + number * GOLDEN);
        return new XoRoShiRo128PlusPlus(first, mix(first ^ mix(number + GOLDEN)));
    }

    /** SplitMix64's finaliser (Steele, Lea and Flood 2014): a bijection in which every bit stirs every other. */
    public static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
