package org.lotwise.schedule.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.lotwise.schedule.lotsizing.JointProblem;

/** How an item is to see the visits, the days and the limits while it is planned again. */
final class Steering {
    /** Dearer than any real saving for each unit of money by which a rule is missed. */
    static final double STRICT = 1e3;

    /** What a visit or a day is meant to be. */
    enum Aim {
        /** Whatever pays. */
        ANY,
        SHUT,
        /** Its fixed cost is sunk, and its minimum is to be reached. */
        OPEN,
        /** Open, and its free delivery is to be reached. */
        FREE
    }

    /** The price of each unit of money by which a limit is passed or a value is missed. */
    double penalty = STRICT;

    /** Whether an item may by itself open a visit or a day that costs something. */
    boolean mayOpen = true;

    /** Whether an item whose shortages are priced may plan to run out, where it could avoid that. */
    boolean mayRunOut = true;

    /** Whether lines that break a rule need not be looked at, since the item has a plan that breaks none. */
    boolean keepsRules;

    private final Aim[] visits;
    private final Aim[] days;
    private final BitSet aimed = new BitSet();

    Steering(JointProblem problem) {
        visits = new Aim[problem.visits()];
        days = new Aim[problem.days];
        Arrays.fill(visits, Aim.ANY);
        Arrays.fill(days, Aim.ANY);
    }

    Aim visit(int visit) {
        return visits[visit];
    }

    Aim day(int day) {
        return days[day];
    }

    void aimVisit(int visit, Aim aim) {
        visits[visit] = aim;
        aimed.set(visit);
    }

    void aimDay(int day, Aim aim) {
        days[day] = aim;
    }

    IntStream aimedVisits() {
        return aimed.stream();
    }

    /** Back to the true costs. */
    void reset() {
        aimed.stream().forEach(visit -> visits[visit] = Aim.ANY);
        aimed.clear();
        Arrays.fill(days, Aim.ANY);
        penalty = STRICT;
        mayOpen = true;
        mayRunOut = true;
    }

    /** Charged for missing a rule at all, so that a hair's breadth counts too. */
    double breach() {
        return penalty >= STRICT ? STRICT : 0;
    }
}
