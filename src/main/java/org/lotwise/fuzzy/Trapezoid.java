package org.lotwise.fuzzy;

import java.util.List;

/** A fuzzy number that is possible from a1 to a4 and fully plausible from a2 to a3. */
public record Trapezoid(double a1, double a2, double a3, double a4) {
    public Trapezoid {
        if (!(a1 <= a2 && a2 <= a3 && a3 <= a4 && Double.isFinite(a1) && Double.isFinite(a4))) {
            throw new IllegalArgumentException(
                    "A trapezoid's corners must be finite and in rising order, not " + List.of(a1, a2, a3, a4));
        }
    }

    /** A value that is known exactly. */
    public static Trapezoid crisp(double value) {
        return new Trapezoid(value, value, value, value);
    }

    public List<Double> corners() {
        return List.of(a1, a2, a3, a4);
    }

    public boolean isCrisp() {
        return a1 == a4;
    }

    /** The sum, corner by corner. */
    public Trapezoid plus(Trapezoid other) {
        return new Trapezoid(a1 + other.a1, a2 + other.a2, a3 + other.a3, a4 + other.a4);
    }

    /** The product with a factor that is not negative. */
    public Trapezoid times(double factor) {
        return new Trapezoid(a1 * factor, a2 * factor, a3 * factor, a4 * factor);
    }

    /** This trapezoid with corner 0 to 3 moved; corners in its way are pushed along. */
    public Trapezoid withCorner(int corner, double value) {
        double[] moved = {a1, a2, a3, a4};
        for (int i = 0; i < moved.length; i++) {
            moved[i] = i == corner ? value : i < corner ? Math.min(moved[i], value) : Math.max(moved[i], value);
        }
        return new Trapezoid(moved[0], moved[1], moved[2], moved[3]);
    }

    /** The lower end of the α-cut: the least value whose membership is at least α. */
    public double cutFrom(double alpha) {
        return a1 + alpha * (a2 - a1);
    }

    /** The upper end of the α-cut. */
    public double cutTo(double alpha) {
        return a4 - alpha * (a4 - a3);
    }

    /** The centre of the area. It is not linear in the corners, so it is for showing and not a {@link Defuzzifier}. */
    public double centroid() {
        if (isCrisp()) {
            return a1;
        }
        // Measured from a1, so that a narrow trapezoid far from zero loses no digits.
        double b = a2 - a1;
        double c = a3 - a1;
        double d = a4 - a1;
        return a1 + (c * c + c * d + d * d - b * b) / (3 * (c + d - b));
    }
}
