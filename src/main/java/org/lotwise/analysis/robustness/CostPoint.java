package org.lotwise.analysis.robustness;

/** One way in which the costs can turn out: a value on the {@link Scale} of each kind. */
public record CostPoint(double holding, double minor, double major) {}
