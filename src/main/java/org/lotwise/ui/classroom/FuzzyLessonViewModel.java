package org.lotwise.ui.classroom;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.Chart;
import org.lotwise.chart.FuzzyChart;
import org.lotwise.chart.Layer;
import org.lotwise.chart.Pen;
import org.lotwise.chart.Point;
import org.lotwise.chart.Range;
import org.lotwise.cost.ItemCosts;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Scenario;
import org.lotwise.model.UncertainCost;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.solver.SolveResult;
import org.lotwise.teaching.FuzzyTotal;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.TrapezoidViewModel;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 2: one trapezoid, its α-cut, four ways of turning it into a number, and the plan's total that it is part of. */
final class FuzzyLessonViewModel {
    final DoubleProperty alpha = new SimpleDoubleProperty(0.5);
    final TrapezoidViewModel trapezoid;
    final ReadOnlyObjectProperty<Optional<Chart>> chart;
    final ReadOnlyObjectProperty<String> formulas;

    final ReadOnlyObjectProperty<Optional<Chart>> totalChart;
    final ReadOnlyObjectProperty<ResultTable> totalTable;
    final ReadOnlyObjectProperty<String> totalText;
    /** Says so if the trapezoids are not those of the chosen scenario. */
    final StringProperty note = new SimpleStringProperty("");

    private final ObjectProperty<Optional<FuzzyTotal>> total = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty title = new SimpleStringProperty("");
    private final Job<SolveResult> optimum;

    FuzzyLessonViewModel(Job<SolveResult> optimum) {
        this.optimum = optimum;
        trapezoid = new TrapezoidViewModel(this::show);
        Watch.now(this::reset, optimum.valueProperty());
        chart = Watch.derive(
                () -> trapezoid.chart(title.get(), this::marks), trapezoid.value(), trapezoid.axis(), alpha, title);
        formulas =
                Watch.derive(() -> trapezoid.value().get().map(this::formulas).orElse(""), trapezoid.value(), alpha);
        totalChart = ofTotal((parts, own) -> Optional.of(totalChart(parts, own, level())), Optional.empty());
        totalTable = ofTotal(FuzzyTotal::table, ResultTable.EMPTY);
        totalText = ofTotal((parts, own) -> parts.reading(own, level()), "");
    }

    /** Starts from the plan's first fuzzy holding cost, in the chosen scenario or, if that has none, in fuzzy II. */
    void reset() {
        total.set(optimum.value().map(FuzzyTotal::of));
        Optional<ItemCosts> item = total.get().flatMap(FuzzyTotal::item);
        Scenario shown = total.get().map(FuzzyTotal::scenario).orElse(Scenario.FUZZY_II);
        title.set(Texts.get(
                "model.cornerOf",
                item.map(each -> Texts.get("model.at", each.item().name(), Field.HOLDING_COST.label()))
                        .orElse(Field.HOLDING_COST.label()),
                shown.label()));
        note.set(optimum.value()
                .map(result -> result.model().scenario())
                .filter(chosen -> !chosen.equals(shown))
                .map(chosen -> Texts.get("lesson.borrowed", chosen.label(), shown.label()))
                .orElse(""));
        show(item.map(ItemCosts::holdingCost).orElseGet(() -> Scenario.FUZZY_II.holding(UncertainCost.of(10))));
    }

    private <T> ReadOnlyObjectProperty<T> ofTotal(BiFunction<FuzzyTotal, Trapezoid, T> value, T none) {
        return Watch.derive(
                () -> total.get()
                        .flatMap(parts -> trapezoid.value().get().map(own -> value.apply(parts, own)))
                        .orElse(none),
                total,
                trapezoid.value(),
                alpha);
    }

    /** Moves a corner to a typed value, if that is one. */
    void type(int corner, String text) {
        Typing.number(text)
                .filter(value -> value >= 0 && value <= Row.LARGEST)
                .ifPresent(value -> trapezoid.value().get().ifPresent(shown -> show(shown.withCorner(corner, value))));
    }

    private void show(Trapezoid shape) {
        trapezoid.show(Optional.of(shape), true);
    }

    private double level() {
        return Math.rint(alpha.get() * 100) / 100;
    }

    private List<Layer> marks(Trapezoid shape) {
        List<Point> cut = List.of(new Point(shape.cutFrom(level()), level()), new Point(shape.cutTo(level()), level()));
        return List.of(
                upright("GMIR", Defuzzifier.GMIR.apply(shape), Pen.BEST),
                upright("SD", Defuzzifier.SIGNED_DISTANCE.apply(shape), Pen.series(1)),
                upright("MoM", Defuzzifier.MEAN_OF_MAXIMA.apply(shape), Pen.series(3)),
                upright("CoG", shape.centroid(), Pen.MUTED.dotted()),
                new Layer.Line(Texts.get("lesson.cut"), Pen.PLAIN, cut));
    }

    // The four defuzzified values lie too close together for labels, so the legend names them.
    private static Layer upright(String name, double value, Pen pen) {
        return new Layer.Line(name, pen, List.of(new Point(value, 0), new Point(value, 1)));
    }

    private String formulas(Trapezoid shape) {
        Object[] corners =
                shape.corners().stream().map(FuzzyLessonViewModel::number).toArray();
        return String.join(
                "\n",
                "GMIR = \\frac{a_{1} + 2a_{2} + 2a_{3} + a_{4}}{6} = \\frac{%s + 2·%s + 2·%s + %s}{6} = "
                                .formatted(corners)
                        + number(Defuzzifier.GMIR.apply(shape)),
                Texts.get("lesson.signedDistance") + " = \\frac{a_{1} + a_{2} + a_{3} + a_{4}}{4} = "
                        + number(Defuzzifier.SIGNED_DISTANCE.apply(shape)),
                Texts.get("lesson.meanOfMaxima") + " = \\frac{a_{2} + a_{3}}{2} = "
                        + number(Defuzzifier.MEAN_OF_MAXIMA.apply(shape)),
                Texts.get("lesson.centroid") + " = \\frac{∫ x μ(x) dx}{∫ μ(x) dx} = " + number(shape.centroid()),
                "A_{" + Numbers.plain(level()) + "} = [" + number(shape.cutFrom(level())) + "; "
                        + number(shape.cutTo(level())) + "]");
    }

    private static String number(double value) {
        return Numbers.significant(value, 4);
    }

    private static Chart totalChart(FuzzyTotal parts, Trapezoid own, double alpha) {
        Trapezoid total = parts.total(own);
        return FuzzyChart.axes(
                        Texts.get(
                                "model.cornerOf",
                                Texts.get("chart.costAxis"),
                                parts.scenario().label()),
                        Range.around(DoubleStream.of(total.a1(), total.a4()), 0.1))
                .plus(FuzzyChart.shape("", total, Pen.series(0)))
                .plus(List.of(
                        new Layer.Rule(Defuzzifier.GMIR.apply(total), Pen.BEST, "GMIR"),
                        new Layer.Line(
                                Texts.get("lesson.cut"),
                                Pen.PLAIN,
                                List.of(
                                        new Point(total.cutFrom(alpha), alpha),
                                        new Point(total.cutTo(alpha), alpha)))));
    }
}
