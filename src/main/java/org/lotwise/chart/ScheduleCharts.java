package org.lotwise.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.ShortageRisk;
import org.lotwise.schedule.StockCurve;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** The charts of dated orders. */
public final class ScheduleCharts {
    private static final double BAND_TAIL = 0.1;

    private ScheduleCharts() {}

    /** The volume that arrives on each day, against the capacity. */
    public static Chart load(PricedSchedule schedule) {
        ScheduleModel model = schedule.model();
        double[] loads = schedule.loads();
        double width = Math.max(0.8, Math.min(3, loads.length / 150.0));
        Axis days = days(model.horizon(), width);
        List<Point> open = tops(model::openVolume, loads.length);
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Bars("", Pen.colour(0), width, tops(day -> loads[day], loads.length)));
        layers.add(new Layer.Bars(open.isEmpty() ? "" : Table.OPEN_ORDERS.label(), Pen.MUTED, width, open));
        double top = Arrays.stream(loads).max().orElse(0);
        if (Double.isFinite(model.capacity())) {
            layers.add(level(Texts.get("chart.capacityAxis"), days, model.capacity()));
            top = Math.max(top, model.capacity());
        }
        return new Chart(days, upTo("chart.volumeAxis", top), layers);
    }

    /**
     * One item's stock against its safety stock, with a mark on each delivery and on each day that is short. Where its use
     * varies, a band shows how far the stock may stray.
     */
    public static Chart stock(StockCurve stock) {
        Horizon horizon = stock.item().horizon();
        List<Point> curve = new ArrayList<>();
        List<Layer> marks = new ArrayList<>();
        for (int day = 0; day < horizon.days(); day++) {
            curve.addAll(List.of(new Point(day, stock.morning(day)), new Point(day + 1, stock.evening(day))));
            double arrived = stock.morning(day) - stock.before(day);
            if (arrived > DatedItem.TOLERANCE) {
                marks.add(new Layer.Dot(
                        new Point(day, stock.morning(day)),
                        Pen.colour(0),
                        Layer.Symbol.CLOSED,
                        "",
                        Texts.get(
                                "chart.arrivalHint",
                                WrittenDate.withWeekday(horizon.date(day)),
                                Numbers.rounded(arrived, 3))));
            }
            if (stock.balance(day) < -DatedItem.TOLERANCE) {
                marks.add(new Layer.Dot(
                        new Point(day + 1, 0),
                        Pen.LIMIT,
                        Layer.Symbol.SQUARE,
                        "",
                        Texts.get("chart.shortHint", WrittenDate.withWeekday(horizon.date(day)))));
            }
        }
        Axis days = days(horizon, 1);
        double safety = stock.item().item().safetyStock();
        List<Point> band = band(stock);
        List<Layer> layers = new ArrayList<>();
        if (!band.isEmpty()) {
            layers.add(new Layer.Area(Pen.colour(0).region(false), band));
        }
        layers.add(new Layer.Line(band.isEmpty() ? "" : Texts.get("chart.stockWithBand"), Pen.series(0), curve));
        if (safety > 0) {
            layers.add(level(Field.SAFETY_STOCK.label(), days, safety));
        }
        return new Chart(
                        days,
                        upTo(
                                "chart.unitsAxis",
                                Math.max(
                                        safety,
                                        Stream.concat(curve.stream(), band.stream())
                                                .mapToDouble(Point::y)
                                                .max()
                                                .orElse(0))),
                        layers)
                .plus(marks);
    }

    /** The outline of where the stock lies on 8 days in 10; empty if its use does not vary. */
    private static List<Point> band(StockCurve stock) {
        ShortageRisk risk = stock.item().risk().orElse(null);
        if (risk == null || stock.item().usage().variation() == 0) {
            return List.of();
        }
        double quiet = risk.shape().quantile(BAND_TAIL);
        double busy = risk.shape().quantile(1 - BAND_TAIL);
        List<Point> upper = new ArrayList<>();
        List<Point> lower = new ArrayList<>();
        for (int day = 0; day < stock.item().horizon().days(); day++) {
            double before = risk.deviation(day - 1);
            double after = risk.deviation(day);
            upper.add(new Point(day, stock.morning(day) - quiet * before));
            upper.add(new Point(day + 1, stock.evening(day) - quiet * after));
            lower.add(new Point(day, Math.max(0, stock.morning(day) - busy * before)));
            lower.add(new Point(day + 1, Math.max(0, stock.evening(day) - busy * after)));
        }
        Collections.reverse(lower);
        upper.addAll(lower);
        return upper;
    }

    private static List<Point> tops(IntToDoubleFunction volume, int days) {
        return IntStream.range(0, days)
                .filter(day -> volume.applyAsDouble(day) > 0)
                .mapToObj(day -> new Point(day, volume.applyAsDouble(day)))
                .toList();
    }

    private static Layer level(String name, Axis days, double value) {
        return new Layer.Line(
                name,
                Pen.LIMIT.dashed().thin(),
                List.of(
                        new Point(days.range().from(), value),
                        new Point(days.range().to(), value)));
    }

    private static Axis days(Horizon horizon, double margin) {
        return Axis.dated(horizon.start(), new Range(-margin, horizon.days() + margin));
    }

    private static Axis upTo(String titleKey, double top) {
        return Axis.linear(Texts.get(titleKey), new Range(0, top > 0 ? top * 1.08 : 1));
    }
}
