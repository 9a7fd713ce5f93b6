package org.lotwise.schedule;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A schedule's cost by kind, over its horizon.
 *
 * @param leftover the worth of the stock at the end, as a credit
 * @param shortage expected; 0 under the strict rules
 */
public record ScheduleCosts(
        double major, double fees, double minor, double purchase, double holding, double leftover, double shortage) {
    public double total() {
        return major + fees + minor + purchase + holding + leftover + shortage;
    }

    /** The kinds by their names in JSON, in order. Each has a text of that name in the bundle of costs. */
    public Map<String, Double> byName() {
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("major", major);
        parts.put("fees", fees);
        parts.put("minor", minor);
        parts.put("purchase", purchase);
        parts.put("holding", holding);
        if (shortage != 0) {
            parts.put("shortage", shortage);
        }
        parts.put("leftover", leftover);
        return parts;
    }
}
