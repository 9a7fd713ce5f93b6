package org.lotwise.ui.control;

import atlantafx.base.theme.PrimerLight;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import javafx.scene.transform.Transform;
import org.lotwise.chart.Chart;
import org.lotwise.chart.ChartLayout;
import org.lotwise.chart.Drawing;
import org.lotwise.chart.Lettering;
import org.lotwise.chart.Point;
import org.lotwise.ui.state.task.Watch;

/** Draws a {@link Chart} with nodes that the style sheet colours, and shows a dot's hint on hovering. */
public final class ChartView extends Region {
    private static final double HOVER_REACH = 9;
    private static final int MOST_SPOKEN = 80;
    private static final double TALL_SHARE = 0.49;
    private static final double PICTURE_SCALE = 2;
    private static final double PICTURE_WIDTH = 560;
    private static final double PICTURE_HEIGHT = 320;

    private final ObservableValue<Optional<Chart>> chart;
    private final Group shapes = new Group();
    private final Label hint = Controls.styled(new Label(), "chart-hint");
    private final Label advice = Controls.paragraph("", "advice");
    private final Text ruler = new Text();
    private Drawing drawing = Drawing.EMPTY;
    private List<?> drawnFor = List.of();

    public ChartView(String id, ObservableValue<Optional<Chart>> chart) {
        this.chart = chart;
        setId(id);
        getStyleClass().add("chart-view");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        focusTraversableProperty().bind(Platform.accessibilityActiveProperty());
        // The shapes are replaced during a drag, so the mouse must hold on to the view and not to one of them.
        for (Node part : List.of(shapes, advice, hint)) {
            part.setManaged(false);
            part.setMouseTransparent(true);
            getChildren().add(part);
        }
        setPickOnBounds(true);
        hint.setVisible(false);
        hint.setWrapText(true);
        addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> hint.setVisible(false));
        Watch.changes(this::requestLayout, chart, hint.fontProperty());
    }

    /** Sets what is said in place of a chart while there is none. */
    public ChartView whenEmpty(String text) {
        advice.setText(text);
        return this;
    }

    /** Makes the chart take about half of the window's height, whatever else is on its page. */
    public ChartView tall() {
        ObservableValue<Number> window =
                sceneProperty().flatMap(Scene::heightProperty).orElse(0);
        minHeightProperty()
                .bind(Watch.derive(
                        () -> Math.max(
                                computeMinHeight(0),
                                Math.floor(window.getValue().doubleValue() * TALL_SHARE)),
                        window,
                        hint.fontProperty()));

        return this;
    }

    /** The value of the x axis at a horizontal position in this view; NaN while there is no chart. */
    public double xAt(double pixel) {
        return chart.getValue()
                .map(shown -> shown.x()
                        .range()
                        .at((pixel - drawing.plotX().from()) / drawing.plotX().length()))
                .orElse(Double.NaN);
    }

    /** The value of the y axis at a vertical position in this view; NaN while there is no chart. */
    public double yAt(double pixel) {
        return chart.getValue()
                .map(shown -> shown.y()
                        .range()
                        .at((drawing.plotY().to() - pixel) / drawing.plotY().length()))
                .orElse(Double.NaN);
    }

    /** The chart under a title, in the light theme whatever the window's is, since a picture ends up on paper or a slide. */
    Image picture(String title) {
        ChartView copy = new ChartView(getId(), new SimpleObjectProperty<>(chart.getValue()));
        copy.setMinSize(Math.max(PICTURE_WIDTH, getWidth()), Math.max(PICTURE_HEIGHT, getHeight()));
        Label heading = Controls.paragraph(title, "card-title");
        heading.setPrefWidth(copy.getMinWidth());
        VBox sheet = Controls.styled(new VBox(heading, copy), "picture");
        Scene scene = new Scene(sheet);
        scene.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        Stream.of("window.css", "chart.css")
                .map(name -> Objects.requireNonNull(ChartView.class.getResource("/org/lotwise/ui/" + name))
                        .toExternalForm())
                .forEach(scene.getStylesheets()::add);
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(PICTURE_SCALE, PICTURE_SCALE));
        return sheet.snapshot(parameters, null);
    }

    @Override
    protected double computeMinHeight(double width) {
        return 16.5 * hint.getFont().getSize();
    }

    @Override
    protected double computePrefHeight(double width) {
        return 18 * hint.getFont().getSize();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 25 * hint.getFont().getSize();
    }

    @Override
    protected void layoutChildren() {
        List<?> state = List.of(chart.getValue(), getWidth(), getHeight(), hint.getFont());
        if (state.equals(drawnFor)) {
            return;
        }
        drawnFor = state;
        advice.setVisible(chart.getValue().isEmpty());
        advice.resizeRelocate(0, 0, getWidth(), getHeight());
        ruler.setFont(hint.getFont());
        Lettering font = new Lettering(hint.getFont().getSize(), text -> {
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
        drawing = chart.getValue()
                .map(shown -> ChartLayout.of(shown, font, getWidth(), getHeight()))
                .orElse(Drawing.EMPTY);
        hint.setVisible(false);
        shapes.getChildren()
                .setAll(drawing.shapes().stream().map(ChartView::node).toList());
        shapes.applyCss();
        setAccessibleHelp(drawing.shapes().stream()
                .map(shape -> shape instanceof Drawing.Words words
                        ? words.text()
                        : shape instanceof Drawing.Spot spot ? spot.hint() : "")
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(MOST_SPOKEN)
                .collect(Collectors.joining("; ")));
    }

    private void hover(MouseEvent event) {
        ToDoubleFunction<Drawing.Spot> distance = spot ->
                Math.hypot(spot.centre().x() - event.getX(), spot.centre().y() - event.getY());
        Optional<Drawing.Spot> nearest = drawing.shapes().stream()
                .flatMap(shape ->
                        shape instanceof Drawing.Spot spot && !spot.hint().isEmpty() ? Stream.of(spot) : Stream.empty())
                .filter(spot -> distance.applyAsDouble(spot) <= HOVER_REACH)
                .min(Comparator.comparingDouble(spot -> distance.applyAsDouble(spot) - spot.radius()));
        hint.setVisible(nearest.isPresent());
        nearest.ifPresent(spot -> {
            hint.setText(spot.hint());
            double width = Math.min(Math.ceil(hint.prefWidth(-1)), getWidth());
            double height = hint.prefHeight(width);
            double above = spot.centre().y() - height - HOVER_REACH;
            hint.resizeRelocate(
                    Math.max(0, Math.min(getWidth() - width, spot.centre().x() - width / 2)),
                    above >= 0 ? above : spot.centre().y() + HOVER_REACH,
                    width,
                    height);
        });
    }

    private static Node node(Drawing.Shape shape) {
        return Controls.styled(outline(shape), shape.styles().split(" ", -1));
    }

    private static Shape outline(Drawing.Shape shape) {
        if (shape instanceof Drawing.Stroke stroke) {
            return new Polyline(coordinates(stroke.points()));
        }
        if (shape instanceof Drawing.Fill fill) {
            return new Polygon(coordinates(fill.points()));
        }
        if (shape instanceof Drawing.Spot spot) {
            Point at = spot.centre();
            return spot.square()
                    ? new Rectangle(
                            at.x() - spot.radius(), at.y() - spot.radius(), 2 * spot.radius(), 2 * spot.radius())
                    : new Circle(at.x(), at.y(), spot.radius());
        }
        Drawing.Words words = (Drawing.Words) shape;
        return new Text(Math.rint(words.origin().x()), Math.rint(words.origin().y()), words.text());
    }

    private static double[] coordinates(List<Point> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    /** Makes the chart a stop of the Tab key, at which Left and Right call back with -1 and 1. */
    public void onArrows(IntConsumer step) {
        focusTraversableProperty().unbind();
        setFocusTraversable(true);
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT) {
                step.accept(key.getCode() == KeyCode.LEFT ? -1 : 1);
                key.consume();
            }
        });
    }
}
