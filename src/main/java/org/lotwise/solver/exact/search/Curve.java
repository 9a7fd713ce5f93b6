package org.lotwise.solver.exact.search;

/**
 * The cost a/x + b·x + c of a cycle x in [from, to], and what it uses of the limits. Uses are fractions of their limit,
 * so a plan fits if each adds up to at most 1; without a limit they are 0.
 */
public record Curve(
        double from, double to, double a, double b, double c, double volumeRate, double spendFixed, double spendRate) {
    double cost(double cycle) {
        return a / cycle + b * cycle + c;
    }

    double volume(double cycle) {
        return volumeRate * cycle;
    }

    double spend(double cycle) {
        return spendFixed + spendRate * cycle;
    }

    /** The cost with the uses paid for. */
    double priced(DualPrices prices, double cycle) {
        return a / cycle + slope(prices) * cycle + c + prices.spend() * spendFixed;
    }

    /** The b of the priced cost. */
    double slope(DualPrices prices) {
        return b + prices.volume() * volumeRate + prices.spend() * spendRate;
    }

    /** Where the priced cost is least, whatever the range; it may be 0 or infinite. */
    double ideal(DualPrices prices) {
        return ideal(a, slope(prices));
    }

    /** The longest cycle in the range at which the uses fit in the room given; below the range if there is none. */
    double longest(double volumeRoom, double spendRoom) {
        double longest = volumeRate > 0 ? Math.min(to, volumeRoom / volumeRate) : to;
        if (spendRate > 0) {
            return Math.min(longest, (spendRoom - spendFixed) / spendRate);
        }
        return spendFixed <= spendRoom ? longest : -1;
    }

    /** An item's curve over its own cycle, as a curve over the base cycle. */
    Curve every(double multiplier) {
        return new Curve(
                from / multiplier,
                to / multiplier,
                a / multiplier,
                b * multiplier,
                c,
                volumeRate * multiplier,
                spendFixed,
                spendRate * multiplier);
    }

    /** The sum, on the range that the two share. */
    Curve plus(Curve other) {
        return new Curve(
                Math.max(from, other.from),
                Math.min(to, other.to),
                a + other.a,
                b + other.b,
                c + other.c,
                volumeRate + other.volumeRate,
                spendFixed + other.spendFixed,
                spendRate + other.spendRate);
    }

    Curve within(double low, double high) {
        return new Curve(Math.max(from, low), Math.min(to, high), a, b, c, volumeRate, spendFixed, spendRate);
    }

    /** The least of a/x + b·x on [low, high], for any signs of a and b. */
    static double least(double a, double b, double low, double high) {
        if (a > 0 && b > 0) {
            double best = clamp(Math.sqrt(a / b), low, high);
            return a / best + b * best;
        }
        return Math.min(a / low + b * low, a / high + b * high);
    }

    static double ideal(double a, double b) {
        return a > 0 ? Math.sqrt(a / b) : 0;
    }

    static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }
}
