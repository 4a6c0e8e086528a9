package org.mobigraph.graph.internal.backup;

/** The kinds of value in a backup. Their letters are part of the format. */
final class ValueKind {
    static final char FALSE = 'f';
    static final char TRUE = 't';
    static final char WHOLE = 'i';
    static final char NUMBER = 'n';
    static final char NUMBERS = 'N';
    static final char TEXT = 's';
    static final char BYTES = 'b';
    static final char DATE = 'd';
    static final char LOCAL_TIME = 'h';
    static final char ZONED_TIME = 'H';
    static final char LOCAL_DATE_TIME = 'm';
    static final char ZONED_DATE_TIME = 'M';
    static final char DURATION = 'u';
    static final char POINT = 'p';
    static final char LIST = 'l';

    private ValueKind() {}
}
