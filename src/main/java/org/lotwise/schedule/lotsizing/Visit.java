package org.lotwise.schedule.lotsizing;

/**
 * One supplier's delivery on one day. Arrays hold a visit at its {@linkplain JointProblem#index index}.
 *
 * @param supplier its position in the instance
 */
public record Visit(int supplier, int day) {
    public Visit on(int otherDay) {
        return new Visit(supplier, otherDay);
    }
}
