package org.lotwise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final Rectangle2D MAIN = new Rectangle2D(0, 0, 1920, 1080);
    private static final Rectangle2D SECOND = new Rectangle2D(1920, 0, 1920, 1080);
    private static final Rectangle2D ON_SECOND = new Rectangle2D(2000, 100, 1000, 700);

    @Test
    void theWindowReopensWhereItWas() {
        assertThat(Placement.on(List.of(MAIN, SECOND), Optional.of(ON_SECOND))).isEqualTo(ON_SECOND);
    }

    @Test
    void itComesBackFromAScreenThatIsGone() {
        assertThat(Placement.on(List.of(MAIN), Optional.of(ON_SECOND))).isEqualTo(new Rectangle2D(460, 190, 1000, 700));
    }

    @Test
    void itShrinksToASmallScreen() {
        Rectangle2D small = new Rectangle2D(0, 30, 1024, 700);
        assertThat(Placement.on(List.of(small), Optional.empty())).isEqualTo(small);
    }
}
