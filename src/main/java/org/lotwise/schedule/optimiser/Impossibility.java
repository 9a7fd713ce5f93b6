package org.lotwise.schedule.optimiser;

import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.bound.BoundSearch;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.search.BestEffort;

/**
 * Tries to prove that no schedule exists. Trouble mostly comes in the first days, and what is impossible over a short
 * horizon is impossible over a longer one, so it begins with the days up to the first trouble.
 */
final class Impossibility {
    private static final int DAYS_AFTER_TROUBLE = 8;

    private final JointProblem problem;
    private final Effort effort;
    private final Workload load;
    private boolean found;

    Impossibility(JointProblem problem, Effort effort, Workload load) {
        this.problem = problem;
        this.effort = effort;
        this.load = load;
    }

    boolean found() {
        return found;
    }

    /** Looks where the nearest schedule so far fails, and returns that schedule. */
    Candidate attempt(Candidate nearest, long work) {
        ScheduleModel model = problem.model;
        int trouble = Replay.of(model, problem.lines(BestEffort.of(problem, nearest.lots(), effort::interrupted)))
                .breaches()
                .stream()
                .mapToInt(breach -> model.horizon().day(breach.date()))
                .min()
                .orElse(problem.days);
        if (trouble + DAYS_AFTER_TROUBLE < problem.days && !effort.interrupted()) {
            Horizon shorter = new Horizon(model.horizon().start(), trouble + DAYS_AFTER_TROUBLE);
            JointProblem beginning =
                    new JointProblem(new ScheduleModel(model.instance(), model.scenario(), shorter), () -> {});
            found = BoundSearch.provesImpossible(
                            beginning, effort, Workload.of(beginning).bound(), work / 3)
                    || byBranching(beginning, work / 3);
        }
        found = found || BoundSearch.provesImpossible(problem, effort, load.bound(), work / 3);
        return nearest;
    }

    private boolean byBranching(JointProblem beginning, long work) {
        BoundSearch search = new BoundSearch(beginning, effort, load.bound(), 1);
        if (search.isExact()) {
            search.run(Double.POSITIVE_INFINITY, work);
        }
        return search.bound() == Double.POSITIVE_INFINITY;
    }
}
