package org.lotwise.chart;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lotwise.demand.Forecast;
import org.lotwise.demand.ItemForecast;
import org.lotwise.demand.Span;
import org.lotwise.schedule.StandardGamma;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** An item's use week by week, and after it the forecast, in a band that four weeks in five should stay within. */
public final class HistoryChart {
    private static final int WEEKS_BACK = 104;
    private static final int WEEKS_AHEAD = 13;
    private static final double OUTSIDE_EACH_WAY = 0.1;
    private static final double BAR_SHARE = 0.8;

    private final ItemForecast item;
    private final List<Span> spans;
    private final Set<LocalDate> believed;
    private final LocalDate start;
    private final MonthAxis dates;

    /** The forecast is drawn from the history's end until a quarter after a day. */
    public HistoryChart(ItemForecast item, LocalDate day) {
        this.item = item;
        LocalDate end = item.history().end();
        spans = Span.of(item.history()).stream()
                .filter(span -> span.end().isAfter(end.minusWeeks(WEEKS_BACK)))
                .toList();
        believed =
                Span.of(item.history().withoutSlips()).stream().map(Span::from).collect(Collectors.toSet());
        start = day.isAfter(end) ? day : end;
        dates = new MonthAxis(spans.isEmpty() ? end : spans.get(0).from(), start.plusWeeks(WEEKS_AHEAD));
    }

    /** The bars, in order. */
    public List<Span> spans() {
        return spans;
    }

    public Optional<Span> spanAt(double x) {
        return Double.isFinite(x)
                ? spans.stream().filter(span -> span.holds(dates.dayAt(x))).findFirst()
                : Optional.empty();
    }

    /** With a mark on the chosen bar. */
    public Chart chart(Optional<Span> chosen) {
        double variation = item.variation();
        StandardGamma shape = StandardGamma.of(variation);
        double low = Math.max(0, 1 + variation * shape.quantile(OUTSIDE_EACH_WAY));
        double high = Math.max(1, 1 + variation * shape.quantile(1 - OUTSIDE_EACH_WAY));
        List<Point> plan = forecast(item.demand());
        List<Point> band = new ArrayList<>();
        plan.forEach(point -> band.add(0, new Point(point.x(), low * point.y())));
        plan.forEach(point -> band.add(new Point(point.x(), high * point.y())));
        List<Point> learnt = item.typedDemand() == null
                ? List.of()
                : forecast(item.forecast().yearly());
        double top = top(band, learnt);

        List<Layer> layers = new ArrayList<>();
        chosen.ifPresent(span -> layers.add(new Layer.Shade(new Range(dates.x(span.from()), dates.x(span.end())), "")));
        Set<String> named = new HashSet<>();
        for (Span span : spans) {
            boolean leftOut = span.leftOut() || isIgnored(span);
            String name = Texts.get(leftOut ? "demand.chart.leftOut" : "demand.chart.used");
            layers.add(new Layer.Bars(
                    named.add(name) ? name : "",
                    leftOut ? Pen.MUTED : Pen.colour(0),
                    BAR_SHARE * (dates.x(span.end()) - dates.x(span.from())),
                    List.of(topOf(span, top))));
        }
        layers.add(new Layer.Area(Pen.colour(1).region(false), band));
        layers.add(new Layer.Line(
                Texts.get(learnt.isEmpty() ? "demand.chart.forecast" : "demand.chart.typed"), Pen.colour(1), plan));
        if (!learnt.isEmpty()) {
            layers.add(new Layer.Line(
                    Texts.get("demand.chart.byHistory"), Pen.colour(2).dashed().thin(), learnt));
        }
        spans.forEach(span -> mark(span, top).ifPresent(layers::add));
        return new Chart(dates.axis(""), Axis.linear(Texts.get("demand.chart.axis"), new Range(0, top)), layers);
    }

    /** A bar's days and units, in a sentence. */
    public String describe(Span span) {
        String used =
                Texts.get("demand.chart.span", span.from(), span.end().minusDays(1), Numbers.rounded(span.used(), 2));
        return whyIgnored(span)
                .or(() -> Optional.of(Texts.get("demand.chart.ranOut")).filter(text -> span.ranOut()))
                .map(remark -> Texts.sentences(used, remark))
                .orElse(used);
    }

    /** Whether the forecast has left a bar out by itself. */
    public boolean isIgnored(Span span) {
        return whyIgnored(span).isPresent();
    }

    private Optional<String> whyIgnored(Span span) {
        if (span.leftOut()) {
            return Optional.empty();
        }
        if (!believed.contains(span.from())) {
            return Optional.of(Texts.get("demand.chart.slip"));
        }
        return span.used() == 0 && item.forecast().wasClosed(span.from(), span.end())
                ? Optional.of(Texts.get("demand.chart.closed"))
                : Optional.empty();
    }

    /** Shape as well as colour tells the unusual bars, also where they have no height. */
    private Optional<Layer> mark(Span span, double top) {
        if (span.weekly() > top) {
            return Optional.of(new Layer.Dot(
                    topOf(span, top),
                    Pen.PLAIN,
                    Layer.Symbol.OPEN,
                    "↑ " + Numbers.rounded(span.weekly(), 0),
                    describe(span)));
        }
        boolean leftOut = span.leftOut() || isIgnored(span);
        return leftOut || span.ranOut()
                ? Optional.of(new Layer.Dot(
                        topOf(span, top),
                        leftOut ? Pen.MUTED : Pen.LIMIT,
                        leftOut ? Layer.Symbol.OPEN : Layer.Symbol.SQUARE,
                        "",
                        describe(span)))
                : Optional.empty();
    }

    private Point topOf(Span span, double top) {
        return new Point((dates.x(span.from()) + dates.x(span.end())) / 2, Math.max(0, Math.min(top, span.weekly())));
    }

    private List<Point> forecast(double yearly) {
        List<Point> points = new ArrayList<>();
        LocalDate end = start.plusWeeks(WEEKS_AHEAD);
        for (LocalDate week = item.history().end(); week.isBefore(end); week = week.plusWeeks(1)) {
            double units = yearly * item.forecast().share(week, 7);
            if (points.isEmpty()) {
                points.add(new Point(dates.x(week), units));
            }
            points.add(new Point(dates.x(week.plusDays(3)), units));
        }
        points.add(new Point(dates.x(end), points.get(points.size() - 1).y()));
        return points;
    }

    /** One-offs and what is left out may run off the top, or they would flatten all other weeks. */
    private double top(List<Point> band, List<Point> learnt) {
        List<LocalDate> oneOffs =
                item.forecast().oneOffs().stream().map(Forecast.OneOff::from).toList();
        double top = DoubleStream.concat(
                        spans.stream()
                                .filter(span -> !span.leftOut()
                                        && !isIgnored(span)
                                        && oneOffs.stream().noneMatch(span::holds))
                                .mapToDouble(Span::weekly),
                        Stream.concat(band.stream(), learnt.stream()).mapToDouble(Point::y))
                .max()
                .orElse(0);
        return top > 0 ? 1.12 * top : 1;
    }
}
