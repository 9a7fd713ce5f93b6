package org.lotwise.ui.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.lotwise.chart.Axis;
import org.lotwise.chart.Chart;
import org.lotwise.chart.FuzzyChart;
import org.lotwise.chart.Layer;
import org.lotwise.chart.Pen;
import org.lotwise.chart.Point;
import org.lotwise.chart.Range;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.draft.RangeField;
import org.lotwise.text.Numbers;

/** A trapezoid whose corners can be dragged. A drag is shown as it goes, and handed over once, when it ends. */
public final class TrapezoidViewModel {
    private static final double STEPS_ON_AXIS = 200;

    private final Consumer<Trapezoid> changed;
    private final ObjectProperty<Optional<Trapezoid>> value = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Range> axis = new SimpleObjectProperty<>(new Range(0, 1));
    private final BooleanProperty editable = new SimpleBooleanProperty();
    private @Nullable Trapezoid atPress;
    private boolean upper;
    private int corner = -1;

    public TrapezoidViewModel(Consumer<Trapezoid> changed) {
        this.changed = changed;
    }

    public ReadOnlyObjectProperty<Optional<Trapezoid>> value() {
        return value;
    }

    public ReadOnlyObjectProperty<Range> axis() {
        return axis;
    }

    public ReadOnlyBooleanProperty editable() {
        return editable;
    }

    /** Shows a trapezoid, on an axis that leaves room to drag it wider. */
    public void show(Optional<Trapezoid> shown, boolean canBeDragged) {
        editable.set(canBeDragged && shown.isPresent());
        shown.ifPresent(trapezoid -> {
            double middle = Defuzzifier.MEAN_OF_MAXIMA.apply(trapezoid);
            double margin = Math.max((trapezoid.a4() - trapezoid.a1()) * 0.35, middle > 0 ? middle * 0.4 : 1);
            axis.set(new Range(Math.max(0, trapezoid.a1() - margin), trapezoid.a4() + margin));
        });
        value.set(shown);
    }

    /** Takes hold of the trapezoid by its top or by its foot. */
    public void press(boolean byTop) {
        atPress = editable.get() ? value.get().orElse(null) : null;
        upper = byTop;
        corner = -1;
    }

    /**
     * Moves a corner. Which one is decided at the first move, so that of two equal corners the one on the side of the
     * drag is taken.
     */
    public void drag(double x) {
        Trapezoid start = atPress;
        if (start == null) {
            return;
        }
        if (corner < 0) {
            corner = upper ? (x < (start.a2() + start.a3()) / 2 ? 1 : 2) : (x < (start.a1() + start.a4()) / 2 ? 0 : 3);
        }
        BigDecimal step = new BigDecimal(Axis.roundStep(axis.get().length() / STEPS_ON_AXIS), new MathContext(1));
        double rounded = step.multiply(BigDecimal.valueOf(Math.round(axis.get().clamp(x) / step.doubleValue())))
                .doubleValue();
        value.set(Optional.of(start.withCorner(corner, rounded)));
    }

    public void release() {
        if (atPress != null && corner >= 0) {
            atPress = null;
            value.get().ifPresent(changed);
        }
    }

    /** The membership plot with its corners, under more layers. */
    public Optional<Chart> chart(String title, Function<Trapezoid, List<Layer>> more) {
        return value.get().map(shown -> {
            List<Point> corners = FuzzyChart.corners(shown);
            List<Layer.Dot> handles = IntStream.range(0, corners.size())
                    .mapToObj(i -> new Layer.Dot(
                            corners.get(i),
                            Pen.colour(0),
                            editable.get() ? Layer.Symbol.LARGE : Layer.Symbol.NONE,
                            cornerLabel(corners, i),
                            RangeField.cornerLabel(i)))
                    .toList();
            return FuzzyChart.axes(title, axis.get())
                    .plus(FuzzyChart.shape("", shown, Pen.series(0)))
                    .plus(more.apply(shown))
                    .plus(handles);
        });
    }

    /** The two inner corners of a triangle share one label. */
    private static String cornerLabel(List<Point> corners, int corner) {
        boolean peak = corners.get(1).equals(corners.get(2));
        if (peak && corner == 1) {
            return "";
        }
        return (peak && corner == 2 ? RangeField.cornerSymbol(1) + " = " : "") + RangeField.cornerSymbol(corner) + " = "
                + Numbers.significant(corners.get(corner).x(), 4);
    }
}
