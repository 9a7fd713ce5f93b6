package org.lotwise.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Field;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.task.Background;
import org.lotwise.ui.state.task.Job;

class WorkspaceTest extends ViewModelTestBase {
    @Test
    void aResultIsOutOfDateExactlyWhileTheDataOrTheScenarioDiffer() {
        open(Sample.CLASSROOM);
        workspace.solve();
        Solving solving = workspace.solving();
        assertThat(solving.outOfDate().get()).isFalse();

        document.edit(document.draft().withSetting(Field.CAPACITY, "900"), null);
        assertThat(solving.outOfDate().get()).isTrue();
        document.undo();
        assertThat(solving.outOfDate().get()).isFalse();
        solving.scenario().set("fuzzy-II");
        assertThat(solving.outOfDate().get()).isTrue();
    }

    @Test
    void anInfeasibleInstanceSaysWhyInPlaceOfAPlan() {
        open(Sample.BAKERY.instance().withCycleStepDays(60.0));
        workspace.solve();

        assertThat(workspace.solving().result()).isEmpty();
        assertThat(workspace.solving().run().failure().get()).contains("Butter");
    }

    @Test
    void theTermsShowOnlyForAnInstanceThatUsesThem() {
        open(Sample.BAKERY);
        assertThat(workspace.termsShown().get()).isTrue();
        open(Sample.PAPER);
        assertThat(workspace.termsShown().get()).isFalse();
    }

    @Test
    void aChangeOfLanguageKeepsTheWorkItsHistoryAndItsResult() {
        open(Sample.CLASSROOM);
        document.edit(document.draft().withSetting(Field.CAPACITY, "900"), null);
        workspace.solve();

        Workspace next = workspace.successor();

        assertThat(next.solving().result()).isPresent();
        assertThat(next.document().unsaved().get()).isTrue();
        next.document().undo();
        assertThat(next.document().unsaved().get()).isFalse();
    }

    @Test
    void aJobDropsTheAnswerOfARunThatWasReplaced() {
        List<Runnable> queue = new ArrayList<>();
        Job<String> job = new Job<>(new Background() {
            @Override
            public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
                queue.add(0, () -> done.accept(work.get()));
            }

            @Override
            public void post(Runnable action) {
                queue.add(action);
            }
        });
        job.start(monitor -> "old");
        job.start(monitor -> monitor.cancelled() ? "cancelled" : "new");
        queue.forEach(Runnable::run);

        assertThat(job.value()).contains("new");
    }
}
