package org.lotwise.ui.grid;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.TableCell;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.ui.control.Controls;

/** Shows one cell. It never edits: the grid's one editor lies over it for that. */
final class GridCell extends TableCell<Integer, Integer> {
    private static final PseudoClass IN_BLOCK = PseudoClass.getPseudoClass("in-block");
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final PseudoClass FAINT = PseudoClass.getPseudoClass("faint");
    private static final Map<Flag.Kind, PseudoClass> FLAGS = Arrays.stream(Flag.Kind.values())
            .collect(Collectors.toUnmodifiableMap(
                    kind -> kind,
                    kind -> PseudoClass.getPseudoClass("flag-" + kind.name().toLowerCase(Locale.ROOT))));

    private final GridViewModel grid;
    private final int column;
    private Flag.Kind shownKind = Flag.Kind.NONE;

    GridCell(GridViewModel grid, int column) {
        this.grid = grid;
        this.column = column;
        setAlignment(grid.columns().get(column).numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        setOnMouseEntered(event -> setTooltip(hint().isEmpty() ? null : Controls.tooltip(hint())));
    }

    /** The reason for its mark, or else its text if that does not fit. */
    private String hint() {
        String reason = isLive() ? grid.flag(getIndex(), column).reason() : "";
        return reason.isEmpty() && prefWidth(-1) > getWidth() + 1 ? Objects.requireNonNullElse(getText(), "") : reason;
    }

    int column() {
        return column;
    }

    boolean isLive() {
        return getIndex() >= 0
                && getIndex() < grid.rowCount()
                && column < grid.columns().size();
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        paint();
    }

    void paint() {
        int row = getIndex();
        boolean live = isLive();
        String text = live ? grid.text(row, column) : "";
        Flag.Kind kind = live ? grid.flag(row, column).kind() : Flag.Kind.NONE;
        setText(text.isEmpty() && live ? grid.placeholder(row, column) : text.replace('\n', ' '));
        pseudoClassStateChanged(FAINT, text.isEmpty());
        if (kind != shownKind) {
            shownKind = kind;
            FLAGS.forEach((each, state) -> pseudoClassStateChanged(state, each == kind));
            setGraphic(
                    switch (kind) {
                        case ERROR -> new FontIcon(Feather.ALERT_CIRCLE);
                        case WARNING -> new FontIcon(Feather.ALERT_TRIANGLE);
                        case PENDING -> new FontIcon(Feather.EDIT_3);
                        case OVERRIDDEN -> new FontIcon(Feather.SLIDERS);
                        default -> null;
                    });
        }
        if (getTooltip() != null && !getTooltip().getText().equals(hint())) {
            getTooltip().hide();
            setTooltip(null);
        }
        Block block = grid.selection().get();
        pseudoClassStateChanged(IN_BLOCK, live && block.contains(row, column));
        pseudoClassStateChanged(CURSOR, live && block.row() == row && block.column() == column);
    }
}
