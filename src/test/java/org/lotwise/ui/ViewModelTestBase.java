package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.io.Sample;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.settings.Settings;
import org.lotwise.ui.state.task.Background;

/** A workspace without a window, whose background work runs on the spot. */
public abstract class ViewModelTestBase {
    protected static final Background ON_THE_SPOT = new Background() {
        @Override
        public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
            T result;
            try {
                result = work.get();
            } catch (RuntimeException e) {
                failed.accept(e);
                return;
            }
            done.accept(result);
        }

        @Override
        public void post(Runnable action) {
            action.run();
        }
    };

    protected static final Clock CLOCK = Clock.fixed(Instant.parse("2027-01-04T09:00:00Z"), ZoneId.of("UTC"));

    @TempDir
    protected Path folder;

    protected final ScriptedPrompts prompts = new ScriptedPrompts();
    protected Workspace workspace;
    protected Document document;

    private final List<Throwable> swallowed = new ArrayList<>();

    @BeforeEach
    void createWorkspace() {
        // JavaFX hands a listener's exception to this handler, where no test would see it.
        Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> swallowed.add(thrown));
        workspace = new Workspace(ON_THE_SPOT, prompts, new Settings(folder), CLOCK);
        document = workspace.document();
    }

    @AfterEach
    void noListenerHasFailed() {
        Thread.currentThread().setUncaughtExceptionHandler(null);
        assertThat(swallowed).isEmpty();
    }

    /** A second workspace, whose background work waits in a list until the test runs it. */
    protected Workspace slowWorkspace(List<Runnable> waiting) {
        return new Workspace(
                new Background() {
                    @Override
                    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
                        waiting.add(() -> done.accept(work.get()));
                    }

                    @Override
                    public void post(Runnable action) {
                        action.run();
                    }
                },
                prompts,
                workspace.settings(),
                CLOCK);
    }

    protected void open(Sample sample) {
        document.open(sample.load().draft(), Optional.empty(), true);
    }

    protected void open(Instance instance) {
        document.open(Draft.of(instance), Optional.empty(), true);
    }

    protected List<String> column(Field field) {
        return document.draft().rows(field.table()).stream()
                .map(row -> row.get(field))
                .toList();
    }

    protected static void enter(GridViewModel grid, int row, int column, String text) {
        grid.select(row, column);
        grid.enter(text);
    }

    protected static List<String> texts(ResultTable table, int column) {
        return table.rows().map(row -> row.get(column).text()).toList();
    }
}
