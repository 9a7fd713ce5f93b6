package org.lotwise.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Field;
import org.lotwise.purchasing.Shop;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.settings.Settings;
import org.lotwise.ui.state.task.Watch;

class SchedulingTest extends ViewModelTestBase {
    private Instant now = CLOCK.instant();
    private Scheduled first;

    @Test
    void anEmptyPageGetsTheBestScheduleSoFarAndThenTheLast() {
        openTheCafe(early -> {});

        assertThat(shown().schedule().totalCost()).isLessThan(first.schedule().totalCost());
        assertThat(workspace.scheduling().cheaper().get()).isEmpty();
    }

    @Test
    void aScheduleUnderTheBuyersHandStaysUntilTheCheaperOneIsAskedFor() {
        openTheCafe(early -> workspace.scheduling().hold());
        assertThat(shown().schedule().orderLines()).isEqualTo(first.schedule().orderLines());
        assertThat(shown().result().optimal()).isFalse();

        workspace.scheduling().showCheaper();

        assertThat(shown().schedule().totalCost()).isLessThan(first.schedule().totalCost());
    }

    @Test
    void aNewDayPlansFromThatDay() {
        workspace = new Workspace(
                ON_THE_SPOT, prompts, new Settings(folder), ((InstantSource) () -> now).withZone(ZoneId.of("UTC")));
        workspace.open(Shop.draft().withSetting(Field.START_DATE, "2027-01-05"), Optional.empty(), true);

        now = now.plus(Duration.ofDays(3));

        assertThat(workspace.scheduling().noticeDay()).isTrue();
        assertThat(shown().schedule().model().horizon().start()).isEqualTo("2027-01-07");
        assertThat(shown().schedule().deliveries())
                .isNotEmpty()
                .allMatch(delivery -> !delivery.orderDate().isBefore(Shop.MONDAY.plusDays(3)));
    }

    private void openTheCafe(Consumer<Scheduled> onFirst) {
        Watch.changes(
                () -> workspace
                        .scheduling()
                        .run()
                        .value()
                        .filter(made -> first == null)
                        .ifPresent(made -> {
                            first = made;
                            onFirst.accept(made);
                        }),
                workspace.scheduling().run().valueProperty());
        workspace.open(Sample.CAFE.load().draft().withSetting(Field.HORIZON_DAYS, "42"), Optional.empty(), true);
    }

    private Scheduled shown() {
        return workspace.scheduling().run().value().orElseThrow();
    }
}
