package org.lotwise.ui.control;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** A spinner and a Stop button, on show while a job runs. */
public final class JobBar {
    private JobBar() {}

    /** Shows the content once the job has a value; until then advice, or that it is running, or why it failed, above any buttons that start it. */
    public static Node until(Job<?> job, Ikon icon, String advice, Supplier<Node> content, Node... starters) {
        ObservableValue<String> why = Watch.derive(
                () -> job.running().get()
                        ? Texts.get("app.working")
                        : job.failure().get().isEmpty() ? advice : job.failure().get(),
                job.running(),
                job.failure());
        return Layouts.switching(
                job.derive(value -> true, false),
                ready -> ready
                        ? content.get()
                        : Layouts.empty(
                                icon,
                                why,
                                Controls.shownIf(
                                        job.running().not(), Controls.styled(Layouts.row(starters), "centred"))));
    }

    public static HBox of(Job<?> job) {
        ProgressIndicator spinner = Controls.styled(new ProgressIndicator(), "spinner-small");
        spinner.setAccessibleText(Texts.get("app.working"));
        Button stop = Controls.styled(Controls.button(Texts.get("app.stop"), Feather.SQUARE, job::stop), Styles.SMALL);
        return Controls.shownIf(job.running(), Layouts.row(spinner, stop));
    }
}
