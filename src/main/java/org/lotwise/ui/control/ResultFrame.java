package org.lotwise.ui.control;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Solving;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** What surrounds a page that shows the solver's result: advice while there is none, and a notice once it is out of date. */
public final class ResultFrame {
    private ResultFrame() {}

    public static Node around(Workspace workspace, Supplier<Node> content, String advice, Node... beforeSolving) {
        Solving solving = workspace.solving();
        Job<Solving.Solved> run = solving.run();
        ObservableValue<Boolean> busyOrSolved =
                Watch.derive(() -> run.running().get() || run.value().isPresent(), run.running(), run.valueProperty());
        ObservableValue<String> why = Watch.derive(
                () -> run.failure().get().isEmpty() ? advice : run.failure().get(), run.failure());
        Node stale = notice(
                workspace,
                solving.outOfDate(),
                Controls.button(Texts.get("plan.solveAgain"), Feather.REFRESH_CW, workspace::solve));
        Node solve =
                Controls.styled(Controls.button(Texts.get("app.solve"), Feather.PLAY, workspace::solve), Styles.ACCENT);
        Node body = Layouts.switching(
                busyOrSolved,
                shown -> shown
                        ? Layouts.page(Layouts.growing(content.get()))
                        : Layouts.empty(
                                Feather.CLIPBOARD,
                                why,
                                Stream.concat(Stream.of(solve), Arrays.stream(beforeSolving))
                                        .toArray(Node[]::new)));
        return new VBox(stale, body);
    }

    /** The strip that says that a result is out of date. */
    public static Node notice(Workspace workspace, ObservableValue<Boolean> outOfDate, Button again) {
        HBox strip = Layouts.row(
                new FontIcon(Feather.ALERT_TRIANGLE),
                Layouts.growing(Controls.paragraph(Texts.get("plan.outOfDate"))),
                Controls.styled(again, Styles.SMALL));
        workspace.outOfDateWhen(() -> strip.getScene() != null && outOfDate.getValue());
        return Controls.shownIf(outOfDate, Controls.named(Controls.styled(strip, "notice"), "out-of-date"));
    }
}
