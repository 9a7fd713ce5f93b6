package org.lotwise.schedule.lotsizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program for one item. The state is the steps received so far, from 0. Each stage takes at most one
 * segment. It runs backwards, and a sliding-window minimum makes a segment linear in the states.
 *
 * <p>Where shortages are priced, the days after each stage's line add a {@link ShortfallCost}, and the states that run
 * out all go on from one empty state.
 *
 * <p>Past an open stage's highest state, all need is covered and more steps cost at least what they add to the end cost.
 * So the states above it need no room, and the result is never above the true least cost. Not thread-safe.
 */
public final class LotSizing {
    /** Stands for no ceiling. Sums of a few such do not overflow. */
    public static final long UNLIMITED = Long.MAX_VALUE / 8;

    private static final double NONE = Double.POSITIVE_INFINITY;

    // What a segment and a stage cost besides their states, in states.
    private static final int SEGMENT_WORK = 24;
    private static final int STAGE_WORK = 12;

    private final Segments segments = new Segments();
    private final List<Stage> pool = new ArrayList<>();
    private final Effort effort;
    private int stages;
    private double[] values = new double[1024];
    private double[] block = new double[64];

    // The end cost past the highest state, by the step.
    private double slope;
    private double curvature;

    private @Nullable ShortfallCost shortfall;
    private double step;

    /** From this state on, more steps lessen nothing but the end cost, and that by at most so much each. */
    private long calm;

    private double calmSlope;
    private boolean freeWhenCalm;

    /** The states after a stage's line. Stage 0 is the start. */
    private static final class Stage {
        int label;
        long low;
        long high;
        long ceiling;
        boolean open;
        int firstSegment;
        int endSegment;
        int offset;

        // The item's stages that pass before the next line, and the units that the state 0 stands for meanwhile.
        int from;
        int to;
        double origin;

        /** The lowest state when the next stage begins. */
        long empty;

        @Nullable
        Restock restock;

        int width() {
            return (int) (high - low + 1);
        }
    }

    /**
     * For an empty state that lies between two steps: its lines start from the step above it.
     *
     * @param cost of getting there
     * @param smallCost of the cheapest line that is too small to move the state; infinite if there is none
     */
    public record Restock(double cost, int smallTag, double smallCost) {}

    /** Takes the lines of the best path, in order. */
    @FunctionalInterface
    public interface Path {
        void take(int label, int tag, long lots);
    }

    public LotSizing(Effort effort) {
        this.effort = effort;
    }

    /** Whole steps of a size, rounded down; {@link #UNLIMITED} for infinitely many. */
    public static long stepsWithin(double units, double step) {
        return (long) Math.max(-1, Math.min((double) UNLIMITED, Math.floor(units / step)));
    }

    public static long stepsCovering(double units, double step) {
        return (long) Math.max(0, Math.ceil(units / step));
    }

    public void start() {
        stages = 0;
        segments.size = 0;
        shortfall = null;
        calm = 0;
        freeWhenCalm = false;
        endStage(-1, 0, 0, 0, false);
    }

    /** Adds a choice to the stage that is being built. Those of one tag come together, by rising lots. */
    public void segment(int tag, long stride, long fewest, long most, double fixed, double perLot) {
        segments.add(tag, stride, fewest, most, fixed, perLot);
    }

    /** Whether the stage that is being built has a choice. */
    public boolean hasSegments() {
        return segments.size > pool.get(stages - 1).endSegment;
    }

    /**
     * Ends a stage.
     *
     * @param ceiling the highest state that a line may lead to
     * @param open whether a line may lead past the highest state
     */
    public void endStage(int label, long low, long high, long ceiling, boolean open) {
        if (stages == pool.size()) {
            pool.add(new Stage());
        }
        Stage stage = pool.get(stages);
        stage.label = label;
        stage.low = low;
        stage.high = high;
        stage.empty = low;
        stage.from = 0;
        stage.to = 0;
        stage.restock = null;
        stage.ceiling = ceiling;
        stage.open = open && ceiling > high;
        stage.firstSegment = stages == 0 ? 0 : pool.get(stages - 1).endSegment;
        stage.endSegment = segments.size;
        segments.simplify(stage.firstSegment);
        stages++;
    }

    /** In place of a stage without a choice: the one before it must last for both. */
    public void raiseLast(long low) {
        Stage last = pool.get(stages - 1);
        last.low = Math.max(last.low, low);
        last.empty = Math.max(last.empty, low);
    }

    /**
     * Prices the item's stages from one up to another, which pass after the last stage's line.
     *
     * @param origin the units that the state 0 stands for
     * @param empty the state to which lower ones are raised afterwards
     * @return the lowest state from which the next stage starts
     */
    public long lasts(ShortfallCost costs, int from, int to, double origin, long empty) {
        shortfall = costs;
        Stage last = pool.get(stages - 1);
        last.from = from;
        last.to = to;
        last.origin = origin;
        last.empty = Math.max(last.low, empty);
        last.high = last.high < last.low ? last.high : Math.max(last.high, last.empty);
        return last.empty;
    }

    /** Applies to the lines of the stage that is being built. The state above the empty one must exist. */
    public void restock(Restock restock) {
        pool.get(stages - 1).restock = restock;
    }

    /**
     * Says from which state on the shortfall is too small to matter, if that is above the last stage's lowest.
     *
     * @param free whether to leave it out there, as a lower bound must
     */
    public void calmFrom(long state, boolean free) {
        calm = state;
        freeWhenCalm = free;
    }

    /** The number of states in all stages. */
    public double size() {
        double size = 0;
        for (int at = 0; at < stages; at++) {
            size += Math.max(0, pool.get(at).high - pool.get(at).low + 1);
        }
        return size;
    }

    /** The least cost; infinite if there is no path. A last state stands for the units offset + step × state. */
    public double solve(EndCost end, double offset, double unitsAStep) {
        step = unitsAStep;
        effort.spend((long) STAGE_WORK * stages + (long) SEGMENT_WORK * segments.size);
        int size = 0;
        for (int at = 0; at < stages; at++) {
            Stage stage = pool.get(at);
            if (stage.low > stage.high) {
                return NONE;
            }
            stage.offset = size;
            size += stage.width();
        }
        if (values.length < size) {
            values = new double[size + size / 2];
        }
        Stage last = pool.get(stages - 1);
        for (int i = (int) (last.empty - last.low); i < last.width(); i++) {
            values[last.offset + i] = end.endCost(offset + step * (last.low + i));
        }
        slope = step * end.endSlope(offset + step * last.high);
        curvature = step * end.endSlope(offset + step * (last.high + 1)) - slope;
        calm = Math.max(calm, last.low);
        calmSlope = Math.min(0, step * end.endSlope(offset + step * calm));
        addShortfall(last);
        for (int at = stages - 1; at > 0; at--) {
            step(pool.get(at - 1), pool.get(at), last.high - calm);
            addShortfall(pool.get(at - 1));
        }
        return values[0];
    }

    /** After solving, the least cost from a state on, with so many stages behind it. */
    public double remaining(int stagesDone, long state) {
        Stage stage = pool.get(stagesDone);
        return state > stage.high
                ? beyond(stage, state)
                : state < stage.low ? NONE : values[stage.offset + (int) (state - stage.low)];
    }

    /** After solving to a finite cost. Of equal choices it takes no line, and then the first and smallest. */
    public void trace(Path path) {
        long state = 0;
        for (int at = 1; at < stages; at++) {
            Stage stage = pool.get(at);
            Stage before = pool.get(at - 1);
            double target = remaining(at - 1, state) - shortfallAt(before, state);
            long carried = Math.max(state, before.empty);
            Restock restock = carried == before.empty ? before.restock : null;
            state = restock == null ? carried : carried + 1;
            double extra = restock == null ? 0 : restock.cost();
            double best = carried <= stage.high ? remaining(at, carried) : NONE;
            int chosen = -1;
            long lots = 0;
            double noise = 1e-12 * (1 + Math.abs(target));
            for (int segment = stage.firstSegment; segment < stage.endSegment && best > target + noise; segment++) {
                long stride = segments.stride[segment];
                long from = Math.max(segments.fewest[segment], -Math.floorDiv(state - stage.low, stride));
                long to = Math.min(
                        segments.most[segment],
                        Math.floorDiv(
                                (stage.open ? stage.ceiling : Math.min(stage.high, stage.ceiling)) - state, stride));
                long past = stage.open ? bestPast(stage, segment, state) : -1;
                long inside = Math.min(to, Math.floorDiv(stage.high - state, stride));
                for (long count = from <= inside ? from : past;
                        count >= 0;
                        count = count < inside ? count + 1 : count < past ? past : -1) {
                    double cost = extra + segments.cost(segment, count) + remaining(at, state + count * stride);
                    if (cost < best - noise) {
                        best = cost;
                        chosen = segment;
                        lots = count;
                    }
                }
            }
            if (restock != null && extra + restock.smallCost() + remaining(at, state) < best - noise) {
                path.take(stage.label, restock.smallTag(), 0);
            } else if (chosen >= 0) {
                path.take(stage.label, segments.tag[chosen], lots);
                state = Math.min(stage.high, state + lots * segments.stride[chosen]);
            } else {
                state = carried;
            }
        }
    }

    private void addShortfall(Stage stage) {
        if (shortfall != null) {
            int empty = stage.offset + (int) (stage.empty - stage.low);
            Arrays.fill(values, stage.offset, empty, values[empty]);
            int count = freeWhenCalm ? (int) Math.min(stage.width(), calm - stage.low) : stage.width();
            effort.spend(shortfall.addTo(
                    values, stage.offset, count, stage.from, stage.to, stage.origin + step * stage.low, step));
        }
    }

    private double shortfallAt(Stage stage, long state) {
        return shortfall == null || (freeWhenCalm && state >= calm)
                ? 0
                : shortfall.between(stage.from, stage.to, stage.origin + step * state);
    }

    private double beyond(Stage stage, long state) {
        double steps = (double) (state - stage.high);
        return values[stage.offset + stage.width() - 1] + (slope + curvature * steps / 2) * steps;
    }

    /** The cheapest count of a segment's lots that leads from a state past the highest; -1 if none does. */
    private long bestPast(Stage stage, int segment, long state) {
        long stride = segments.stride[segment];
        long fewest = Math.max(segments.fewest[segment], (stage.high - state) / stride + 1);
        long most = Math.min(segments.most[segment], Math.floorDiv(stage.ceiling - state, stride));
        double gain = -segments.perLot[segment] / stride - slope;
        // The cost is a parabola in the lots, so the count nearest its vertex is the best.
        double ideal = gain <= 0 ? 0 : Math.rint((stage.high - state + gain / curvature) / stride);
        return fewest > most ? -1 : Math.max(fewest, (long) Math.min((double) most, ideal));
    }

    private void step(Stage before, Stage after, long padding) {
        Arrays.fill(values, before.offset, before.offset + before.width(), NONE);
        long from = Math.max(before.empty, after.low);
        long to = Math.min(before.high, after.high);
        Restock restock = before.restock;
        // The empty state needs the cost of the lines alone, so there the days without a line come last.
        if (from <= to && restock == null) {
            System.arraycopy(
                    values,
                    after.offset + (int) (from - after.low),
                    values,
                    before.offset + (int) (from - before.low),
                    (int) (to - from + 1));
        }
        for (int segment = after.firstSegment; segment < after.endSegment; segment++) {
            if (segments.fewest[segment] <= segments.most[segment]) {
                within(before, after, segment);
                if (after.open) {
                    past(before, after, segment, padding);
                }
            }
        }
        if (restock != null) {
            int empty = before.offset + (int) (before.empty - before.low);
            double small = restock.smallCost() + values[after.offset + (int) (before.empty + 1 - after.low)];
            values[empty] = restock.cost() + Math.min(values[empty + 1], small);
            for (long state = from; state <= to; state++) {
                lower(before.offset + (int) (state - before.low), values[after.offset + (int) (state - after.low)]);
            }
        }
    }

    /** A segment's lines that end among the stage's states. */
    private void within(Stage before, Stage after, int segment) {
        long stride = segments.stride[segment];
        long top = Math.min(after.high, after.ceiling);
        long fewest = Math.max(segments.fewest[segment], -Math.floorDiv(before.high - after.low, stride));
        long reach = Math.floorDiv(top - before.empty, stride);
        long most = Math.min(segments.most[segment], reach);
        if (fewest > most || top < after.low) {
            return;
        }
        // Positions count from the stage's lowest state. The state at position i before leads to first + i at the
        // least.
        int first = (int) (before.empty + fewest * stride - after.low);
        int last = (int) Math.min(top - after.low, before.high + most * stride - after.low);
        int span = last - first + 1;
        int leap = (int) Math.min(stride, span);
        double rate = segments.perLot[segment] / stride;
        double base = segments.cost(segment, fewest);
        if (most == reach) {
            effort.spend(span);
            for (int residue = 0; residue < leap; residue++) {
                runningMinimum(before, after, first, last - residue, leap, rate, base);
            }
        } else {
            effort.spend(2L * span);
            for (int residue = 0; residue < leap; residue++) {
                slidingMinimum(before, after, first, last - residue, leap, rate, base, (int)
                        Math.min(span, (most - fewest) * stride));
            }
        }
    }

    private void runningMinimum(Stage before, Stage after, int first, int last, int leap, double rate, double base) {
        double[] all = values;
        int source = after.offset;
        int target = before.offset + (int) (before.empty - before.low) - first;
        int highest = first + (int) (before.high - before.empty);
        double best = NONE;
        for (int at = last; at >= first; at -= leap) {
            double shift = rate * at;
            if (at >= 0) {
                double value = all[source + at] + shift;
                best = value < best ? value : best;
            }
            if (at <= highest) {
                double value = best - shift + base;
                double old = all[target + at];
                all[target + at] = value < old ? value : old;
            }
        }
    }

    /** Van Herk's method: in blocks as long as the window, each window is the end of one block and the start of the next. */
    private void slidingMinimum(
            Stage before, Stage after, int first, int last, int leap, double rate, double base, int length) {
        int count = length / leap + 1;
        if (block.length <= count) {
            block = new double[2 * count + 1];
        }
        double[] all = values;
        double[] above = block;
        int source = after.offset;
        int target = before.offset + (int) (before.empty - before.low) - first;
        int highest = first + (int) (before.high - before.empty);
        Arrays.fill(above, 0, count + 1, NONE);
        for (int top = last; top >= first; top -= count * leap) {
            double best = NONE;
            int at = top;
            for (int i = 1; i <= count && at >= first; i++, at -= leap) {
                double shift = rate * at;
                if (at >= 0) {
                    double value = all[source + at] + shift;
                    best = value < best ? value : best;
                }
                if (at <= highest) {
                    double value = (best < above[i] ? best : above[i]) - shift + base;
                    double old = all[target + at];
                    all[target + at] = value < old ? value : old;
                }
            }
            // For the next block: the least of this one from each place downwards.
            best = NONE;
            for (int i = count - 1; i > 0 && at >= first; i--) {
                int place = top - i * leap;
                double value = place >= 0 ? all[source + place] + rate * place : NONE;
                best = value < best ? value : best;
                above[i] = best;
            }
        }
    }

    /** A segment's lines that end past the highest state. */
    private void past(Stage before, Stage after, int segment, long padding) {
        long stride = segments.stride[segment];
        long fewest = segments.fewest[segment];
        // With room for a lot above the need, a lot less is no dearer, so only a segment's smallest line counts.
        boolean onlySmallest = segments.perLot[segment] + calmSlope * stride >= 0 && stride <= padding;

        long from = onlySmallest ? Math.max(before.empty, after.high - fewest * stride + 1) : before.empty;
        long to = Math.min(before.high, after.ceiling - fewest * stride);
        effort.spend(Math.max(0, to - from + 1) * (onlySmallest ? 1 : 4));
        for (long state = from; state <= to; state++) {
            long lots = onlySmallest ? fewest : bestPast(after, segment, state);
            if (lots >= 0) {
                lower(
                        before.offset + (int) (state - before.low),
                        segments.cost(segment, lots) + beyond(after, state + lots * stride));
            }
        }
    }

    private void lower(int at, double value) {
        if (value < values[at]) {
            values[at] = value;
        }
    }
}
