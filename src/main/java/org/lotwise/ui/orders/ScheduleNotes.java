package org.lotwise.ui.orders;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.schedule.advice.ScheduleWarning;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/**
 * The schedule's warnings, each with a button for its fix. Only the most pressing show until the rest are asked for. They
 * stand below the cards, so that a new one moves no line from under the buyer's hand.
 */
final class ScheduleNotes {
    private static final int AT_FIRST = 2;
    private static final int AT_MOST = 60;

    private final VBox notes = Controls.named(Controls.styled(new VBox(), "notice", "doubts"), "orders-warnings");
    private final ObservableValue<List<ScheduleWarning>> warnings;

    ScheduleNotes(Workspace workspace, WeekViewModel week) {
        WarningFixes fixes = new WarningFixes(workspace);
        BooleanProperty all = new SimpleBooleanProperty();
        notes.setMinHeight(Region.USE_PREF_SIZE);
        // The page says at its head how old the counts are.
        warnings = Watch.derive(
                () -> workspace.scheduling().run().value().filter(made -> !week.asksForHolding()).stream()
                        .flatMap(made -> made.warnings().stream())
                        .filter(warning -> warning.kind() != ScheduleWarning.Kind.ESTIMATED_STOCK)
                        .toList(),
                week.revision);
        Watch.changes(() -> all.set(false), workspace.document().openings());
        Watch.now(
                () -> {
                    int count = warnings.getValue().size();
                    int shown = Math.min(count, all.get() || count == AT_FIRST + 1 ? AT_MOST : AT_FIRST);
                    notes.getChildren()
                            .setAll(warnings.getValue().subList(0, shown).stream()
                                    .map(warning -> row(warning, fixes.of(warning)))
                                    .toList());
                    if (shown < count) {
                        notes.getChildren()
                                .add(
                                        all.get()
                                                ? Controls.paragraph(
                                                        Texts.get("orders.warningsInReport", count - shown), "help")
                                                : OrderActions.labelled(
                                                        Texts.get("orders.moreWarnings", count - shown),
                                                        Feather.CHEVRON_DOWN,
                                                        "more-warnings",
                                                        () -> all.set(true)));
                    }
                },
                warnings,
                all);
    }

    Node list() {
        return Controls.shownIf(warnings.map(list -> !list.isEmpty()), notes);
    }

    /** For the head of the page: says how many there are, and scrolls to them. */
    Node count() {
        Button button = Controls.styled(
                Controls.button("", Feather.ALERT_TRIANGLE, () -> Layouts.scrollTo(notes)), "warning-count");
        button.textProperty().bind(warnings.map(list -> Texts.get("orders.warningCount", list.size())));
        return Controls.shownIf(warnings.map(list -> !list.isEmpty()), button);
    }

    private static Node row(ScheduleWarning warning, Optional<WarningFixes.Fix> fix) {
        HBox row =
                Layouts.row(new FontIcon(Feather.ALERT_TRIANGLE), Layouts.growing(Controls.paragraph(warning.text())));
        fix.ifPresent(its -> row.getChildren()
                .add(OrderActions.labelled(its.label(), Feather.ARROW_RIGHT, "fix-warning", its.action())));
        return row;
    }
}
