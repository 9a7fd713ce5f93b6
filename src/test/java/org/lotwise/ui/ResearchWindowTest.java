package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.text.Language;

class ResearchWindowTest extends WindowTestBase {
    @Test
    void checksAPlanChoosesARegionAndKeepsTheResultInChinese() {
        open(Sample.PAPER);
        clickOn("#page-compare").clickOn("#section-robustness");
        awaitText("#robustness-verdict", "265.31");
        assertThat(column("#robustness-levels", 3)).containsExactly("265.31", "181.41", "98.67");
        awaitText("#compare-regret", "109,846.54");
        assertThat(column("#compare-regret", 4)).startsWith("109,846.54", "0.00");
        List<String> offered = column("#plan-changes", 2);

        clickOn(dots("#plan-map .region").get(0));
        assertThat(column("#plan-changes", 2)).isNotEmpty().isNotEqualTo(offered);

        interact(() -> workspace().settings().language().set(Language.CHINESE));
        awaitText("#robustness-verdict", "最多多花 265.31");
    }

    @Test
    void repeatsThePapersTableAndSavesAChartLightInTheDarkTheme() throws IOException {
        open(Sample.CLASSROOM);
        interact(() -> workspace().settings().dark().set(true));
        clickOn("#page-classroom").clickOn("#lesson-experiments").doubleClickOn("#experiment-runs");
        keys("2");
        clickOn("#run-paper");
        awaitNode("#experiment-summary");
        assertThat(column("#experiment-summary", 2))
                .startsWith("109,251", "108,268", "")
                .contains("112,189");
        assertThat(column("#experiment-summary", 4)).endsWith("111,502.77");

        Path picture = folder.resolve("box.png");
        prompts.target = picture;

        assertThat(dots("#box-plot .region")).hasSize(12);
        interact(lookup("#box-plot-save").queryButton()::fire);
        await(() -> Files.exists(picture));
        assertThat(ImageIO.read(picture.toFile()).getRGB(2, 2)).isEqualTo(0xffffffff);
    }
}
