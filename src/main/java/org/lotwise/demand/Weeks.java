package org.lotwise.demand;

/** Weeks from Monday to Sunday, numbered from that of 1 January 1970. */
final class Weeks {
    /** A season repeats after so many. The calendar's extra day a year is too little to matter within a few years. */
    static final int A_YEAR = 52;

    private Weeks() {}

    static int of(long epochDay) {
        return (int) Math.floorDiv(epochDay + 3, 7L);
    }

    static long monday(int week) {
        return week * 7L - 3;
    }

    /** 0 for Monday. */
    static int weekday(long epochDay) {
        return Math.floorMod(epochDay + 3, 7);
    }

    /** The week's place in the year. */
    static int phase(int week) {
        return Math.floorMod(week, A_YEAR);
    }
}
