package org.lotwise.ui.state;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.ReviewedDraft;

/**
 * Starts a study when its view is opened and whenever its inputs change, provided that the instance is small enough to be
 * done in a second or two. On a larger one the user starts it.
 *
 * @param shown whether the view is the one that its page shows
 */
public record AutoStart(Workspace workspace, Page page, ObservableValue<Boolean> shown, int mostItems) {
    /** The sources are what the inputs depend on, apart from the data. */
    public void follow(Study<?> study, Supplier<Object> inputs, Runnable start, ObservableValue<?>... sources) {
        Document document = workspace.document();
        workspace.whileShowing(
                page,
                () -> {
                    if (shown.getValue() && isReady(document, mostItems) && !study.wasStartedFrom(inputs.get())) {
                        start.run();
                    }
                },
                Stream.concat(Stream.of(shown, document.reviewed(), document.openings()), Arrays.stream(sources))
                        .toArray(ObservableValue<?>[]::new));
    }

    /** Whether the data has been reviewed, is complete, and has at most so many items. */
    public static boolean isReady(Document document, int mostItems) {
        ReviewedDraft reviewed = document.reviewed().get();
        return reviewed.draft().equals(document.draft())
                && reviewed.instance()
                        .filter(instance -> instance.items().size() <= mostItems)
                        .isPresent();
    }
}
