package org.lotwise.ui.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;

/** Builds a grid's columns, and shares the width out so that headers and values stay whole. */
final class GridColumns {
    private static final int SAMPLED_ROWS = 40;
    private static final double WIDEST_EMS = 24;

    private final GridViewModel grid;
    private final TableView<Integer> table;
    private final Function<Integer, GridCell> cells;
    private final List<Label> headers = new ArrayList<>();
    private final Text ruler = new Text();
    private List<ResultTable.Column> built = List.of();
    private List<Double> fitted = List.of();

    GridColumns(GridViewModel grid, TableView<Integer> table, Function<Integer, GridCell> cells) {
        this.grid = grid;
        this.table = table;
        this.cells = cells;
    }

    void update() {
        if (!built.equals(grid.columns())) {
            built = grid.columns();
            headers.clear();
            fitted = List.of();
            table.getColumns()
                    .setAll(IntStream.range(0, built.size())
                            .mapToObj(this::column)
                            .toList());
        }
    }

    /**
     * A column needs room for its values and for its header on two lines. Spare room goes first to headers that can then
     * stand on one line. Where room is short, long texts give way; numbers never do, and the table scrolls instead.
     */
    void fit(Font font, double room) {
        double em = font.getSize();
        int count = built.size();
        double[] tightest = new double[count];
        double[] least = new double[count];
        double[] needed = new double[count];
        double[] liked = new double[count];
        for (int i = 0; i < count; i++) {
            double values = widestValue(i, Font.font(font.getFamily(), em)) + 1.2 * em;
            Font header = Font.font(font.getFamily(), FontWeight.BOLD, em * 0.88);
            double wrapped = lines(title(i)).stream()
                            .mapToDouble(line -> width(line, header))
                            .max()
                            .orElse(0)
                    + 1.2 * em;
            needed[i] = Math.max(wrapped, Math.min(values, WIDEST_EMS * em));
            least[i] = built.get(i).numeric() ? needed[i] : Math.max(wrapped, Math.min(needed[i], 8.6 * em));
            tightest[i] = built.get(i).numeric() ? needed[i] : Math.max(wrapped, Math.min(needed[i], 7 * em));
            liked[i] = Math.max(
                    needed[i],
                    Math.max(
                            width(title(i), header) + 1.2 * em,
                            built.get(i).numeric() ? 0 : Math.max(values, 10 * em)));
        }
        double[] widths = sum(least) > room && sum(tightest) <= room
                ? between(tightest, least, room)
                : sum(needed) > room ? between(least, needed, room) : between(needed, liked, room);
        double stretch = Math.max(1, room / sum(widths));
        List<Double> result = Arrays.stream(widths)
                .mapToObj(width -> Math.floor(width * stretch))
                .toList();
        // Unless something changed, a width that the user has dragged stays.
        if (!result.equals(fitted)) {
            fitted = result;
            for (int i = 0; i < count; i++) {
                table.getColumns().get(i).setPrefWidth(result.get(i));
            }
        }
        for (int i = 0; i < count; i++) {
            boolean whole = width(title(i), Font.font(font.getFamily(), FontWeight.BOLD, em * 0.88)) + 1.1 * em
                    <= result.get(i);
            headers.get(i).setText(whole ? title(i) : String.join("\n", lines(title(i))));
        }
    }

    private TableColumn<Integer, Integer> column(int index) {
        ResultTable.Column spec = built.get(index);
        TableColumn<Integer, Integer> column = new TableColumn<>();
        Label header = new Label(spec.title());
        header.getStyleClass().add("grid-header");
        header.setTooltip(Controls.tooltip(spec.hint()));
        header.setAlignment(spec.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        header.setTextAlignment(spec.numeric() ? TextAlignment.RIGHT : TextAlignment.LEFT);
        header.prefWidthProperty().bind(column.widthProperty());
        header.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                grid.sortBy(index);
            }
        });
        headers.add(header);
        column.setGraphic(header);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellFactory(ignored -> cells.apply(index));
        return column;
    }

    private String title(int column) {
        RowOrder order = grid.order();
        return built.get(column).title()
                + (order.sortColumn() != column ? "" : order.descending() ? "\u00a0▼" : "\u00a0▲");
    }

    /** A title on two lines: before its bracket if it has one, else at the space nearest its middle. */
    private static List<String> lines(String title) {
        int bracket = Math.max(title.indexOf('('), title.indexOf('（'));
        int cut = bracket > 0
                ? bracket
                : IntStream.range(0, title.length())
                        .filter(i -> title.charAt(i) == ' ')
                        .boxed()
                        .min(Comparator.comparingInt(i -> Math.abs(2 * i - title.length())))
                        .orElse(0);
        return cut == 0
                ? List.of(title)
                : List.of(title.substring(0, cut).strip(), title.substring(cut).strip());
    }

    private double widestValue(int column, Font font) {
        Font bold = Font.font(font.getFamily(), FontWeight.BOLD, font.getSize());
        int stride = grid.rowCount() / SAMPLED_ROWS + 1;
        return IntStream.concat(
                        IntStream.iterate(0, row -> row < grid.rowCount(), row -> row + stride),
                        IntStream.of(grid.selection().get().row(), grid.rowCount() - 1))
                .filter(row -> row >= 0 && row < grid.rowCount())
                .mapToDouble(row -> {
                    String text = grid.text(row, column);
                    Flag.Kind kind = grid.flag(row, column).kind();
                    return width(
                                    text.isEmpty() ? grid.placeholder(row, column) : Texts.excerpt(text),
                                    kind == Flag.Kind.MARKED ? bold : font)
                            + (!grid.flag(row, column).reason().isEmpty() ? 1.5 * font.getSize() : 0);
                })
                .max()
                .orElse(0);
    }

    private double width(String text, Font font) {
        ruler.setFont(font);
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    private static double[] between(double[] narrow, double[] wide, double room) {
        double share = sum(wide) > sum(narrow)
                ? Math.max(0, Math.min(1, (room - sum(narrow)) / (sum(wide) - sum(narrow))))
                : 0;
        return IntStream.range(0, narrow.length)
                .mapToDouble(i -> narrow[i] + share * (wide[i] - narrow[i]))
                .toArray();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
