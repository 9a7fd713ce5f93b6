package org.lotwise.schedule.bound;

import org.lotwise.schedule.lotsizing.JointProblem;

/** What a node of the search tree still allows for each visit and each day. Immutable. */
final class Fixings {
    // The states of a visit, as bits. A day is closed or paid.
    static final int CLOSED = 4;
    static final int PAID = 1 << Multipliers.PAID;
    static final int FREE = 1 << Multipliers.FREE;

    private final int visits;
    private final byte[] barred;

    Fixings(JointProblem problem) {
        this(problem.visits(), new byte[problem.visits() + problem.days]);
    }

    private Fixings(int visits, byte[] barred) {
        this.visits = visits;
        this.barred = barred;
    }

    boolean visitMayBe(int visit, int state) {
        return (barred[visit] & state) == 0;
    }

    boolean dayMayBe(int day, int state) {
        return (barred[visits + day] & state) == 0;
    }

    Fixings barringVisit(int visit, int states) {
        byte[] more = barred.clone();
        more[visit] = (byte) (more[visit] | states);
        return new Fixings(visits, more);
    }

    Fixings barringDay(int day, int states) {
        return barringVisit(visits + day, states);
    }
}
