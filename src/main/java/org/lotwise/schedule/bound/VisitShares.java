package org.lotwise.schedule.bound;

/**
 * The relaxation's fractional solution.
 *
 * @param open how far each visit is open, and after the visits each day
 * @param free how far each is open and free
 */
@SuppressWarnings("ArrayRecordComponent") // Copies that are handed over, and never compared.
public record VisitShares(double[] open, double[] free) {}
