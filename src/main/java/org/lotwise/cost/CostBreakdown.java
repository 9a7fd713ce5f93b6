package org.lotwise.cost;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lotwise.text.Texts;

/** A yearly cost by kind. The fees are the suppliers' for their deliveries. */
public record CostBreakdown(double major, double minor, double holding, double purchase, double fees) {
    public CostBreakdown(double major, double minor, double holding, double purchase) {
        this(major, minor, holding, purchase, 0);
    }

    public double total() {
        return major + minor + holding + purchase + fees;
    }

    /** The kinds by their names for people, in order; the fees only if there are any. */
    public Map<String, Double> labelled() {
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put(Texts.get("cost.major"), major);
        if (fees > 0) {
            parts.put(Texts.get("cost.fees"), fees);
        }
        parts.put(Texts.get("cost.minor"), minor);
        parts.put(Texts.get("cost.holding"), holding);
        parts.put(Texts.get("cost.purchase"), purchase);
        return parts;
    }

    CostBreakdown plus(CostBreakdown other) {
        return new CostBreakdown(
                major + other.major,
                minor + other.minor,
                holding + other.holding,
                purchase + other.purchase,
                fees + other.fees);
    }
}
