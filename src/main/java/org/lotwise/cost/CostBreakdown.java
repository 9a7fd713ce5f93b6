package org.lotwise.cost;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lotwise.text.Texts;

/** A yearly cost by kind. */
public record CostBreakdown(double major, double minor, double holding, double purchase) {
    public double total() {
        return major + minor + holding + purchase;
    }

    /** The four kinds by their names for people, in order. */
    public Map<String, Double> labelled() {
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put(Texts.get("cost.major"), major);
        parts.put(Texts.get("cost.minor"), minor);
        parts.put(Texts.get("cost.holding"), holding);
        parts.put(Texts.get("cost.purchase"), purchase);
        return parts;
    }

    CostBreakdown plus(CostBreakdown other) {
        return new CostBreakdown(
                major + other.major, minor + other.minor, holding + other.holding, purchase + other.purchase);
    }
}
