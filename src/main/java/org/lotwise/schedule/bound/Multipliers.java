package org.lotwise.schedule.bound;

import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.SupplierTerms;

/**
 * Where each Lagrange multiplier stands in one vector. Those of an item price "a line needs its day" and "a line needs
 * its visit"; the others price a visit's least value, and a day's capacity and budget.
 *
 * <p>A visit has one of two modes, paid or free, and a line takes a visit in one mode. Keeping them apart stops the
 * relaxation from earning a share of the free delivery with a share of its value.
 */
final class Multipliers {
    static final int PAID = 0;
    static final int FREE = 1;

    final JointProblem problem;
    final int size;

    /** A rule on a sum of lines is scaled by this, so that its multiplier moves as fast as theirs together. */
    final double weight;

    private final int[] firstOfItem;
    private final int firstShared;

    Multipliers(JointProblem problem) {
        this.problem = problem;
        firstOfItem = new int[problem.items.size() + 1];
        for (int i = 0; i < problem.items.size(); i++) {
            ItemProblem item = problem.items.get(i);
            boolean anyTerms = item.sources().stream()
                    .anyMatch(source -> problem.terms.get(source.supplier).any());
            firstOfItem[i + 1] = firstOfItem[i] + item.stages() + (anyTerms ? 2 * item.slots() : 0);
        }
        firstShared = firstOfItem[problem.items.size()];
        size = firstShared + 2 * problem.visits() + 2 * problem.days;
        weight = 0.3 * Math.sqrt(Math.max(1, problem.items.size()));
    }

    static int modes(SupplierTerms terms) {
        return terms.canBeFree() ? 2 : 1;
    }

    static double leastValue(SupplierTerms terms, int mode) {
        return mode == FREE ? terms.freeFrom() : terms.minimum();
    }

    /** Whether an item's stage needs a multiplier for its day. The only visit that it can take stands for that too. */
    boolean pricesDay(ItemProblem item, int stage) {
        int slot = item.firstSlot(stage);
        return problem.majorCost > 0
                && (item.firstSlot(stage + 1) > slot + 1
                        || !problem.terms.get(item.sourceAt(slot).supplier).any());
    }

    int day(int item, int stage) {
        return firstOfItem[item] + stage;
    }

    int visit(int item, int slot, int mode) {
        return firstOfItem[item] + problem.items.get(item).stages() + 2 * slot + mode;
    }

    int value(int visit, int mode) {
        return firstShared + 2 * visit + mode;
    }

    int capacity(int day) {
        return firstShared + 2 * problem.visits() + day;
    }

    int budget(int day) {
        return capacity(problem.days + day);
    }
}
