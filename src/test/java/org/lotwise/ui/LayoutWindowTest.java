package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextInputControl;
import javafx.scene.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.Sample;
import org.lotwise.text.Language;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.settings.Settings;

/** Goes through every page in the smallest window, looking for words that are cut short and for controls that a screen reader cannot name. */
class LayoutWindowTest extends WindowTestBase {
    private static final Map<Page, List<String>> PARTS = Map.of(
            Page.STOCK,
            List.of("columns-details", "below-events", "below-trade"),
            Page.UNCERTAINTY,
            List.of("subject-holding_costs", "subject-minor_costs"),
            Page.ORDERS,
            List.of("orders-later", "show-lines", "orders-book"),
            Page.COMPARE,
            List.of("section-capacity", "section-robustness", "section-what_if", "what-if-try", "section-today"),
            Page.CLASSROOM,
            List.of(
                    "lesson-fuzzy",
                    "lesson-cycle",
                    "lesson-ahde",
                    "ahde-trial",
                    "ahde-race",
                    "lesson-paper",
                    "lesson-experiments",
                    "experiment-part-generator"));

    private final Set<String> unnamed = new TreeSet<>();

    @ParameterizedTest
    @CsvSource({"ENGLISH, false, false", "ENGLISH, true, true", "CHINESE, true, true"})
    void noLabelIsCutShortAndEveryControlHasAName(Language language, boolean dark, boolean presenting) {
        resize(1024, 675);
        open(Sample.PAPER);
        solve();
        interact(() -> {
            Settings settings = workspace().settings();
            settings.dark().set(dark);
            settings.presenting().set(presenting);
            settings.language().set(language);
            workspace().termsShown().set(true);
        });
        assertThat(workspace().solving().result()).isPresent();
        Set<String> cut = new TreeSet<>();
        for (Page page : Page.values()) {
            interact(() -> workspace().page().set(page));
            cut.addAll(cutLabels());
            for (String part : PARTS.getOrDefault(page, List.of())) {
                awaitNode("#" + part);
                interact(() -> lookup("#" + part).queryAs(ButtonBase.class).fire());
                cut.addAll(cutLabels());
            }
        }
        interact(() -> workspace().page().set(Page.UNCERTAINTY));
        clickOn("#subject-scenarios").clickOn(cell("#ranges", 0, 1));
        cut.addAll(cutLabels());
        assertThat(cut).isEmpty();
        assertThat(unnamed).isEmpty();
    }

    /** A table's cells are left out: they hold users' text of any length, and show it whole on hovering. */
    private List<String> cutLabels() {
        await(() -> lookup(".spinner-small").queryAll().stream()
                .noneMatch(spinner -> spinner.getParent().isVisible()));
        unnamed.addAll(onUi(this::unnamedControls));
        return onUi(() -> stage.getScene().getRoot().lookupAll(".text").stream()
                .filter(node -> node instanceof Text
                        && node.getParent() instanceof Labeled
                        && !(node.getParent() instanceof TableCell)
                        && isShown(node))
                .filter(node -> ((Text) node).getText().endsWith("..."))
                .map(node -> ((Labeled) node.getParent()).getText())
                .toList());
    }

    private List<String> unnamedControls() {
        return stage.getScene().getRoot().lookupAll("*").stream()
                .filter(node -> node instanceof Control && node.isFocusTraversable() && isShown(node))
                .filter(node ->
                        !(node instanceof Labeled labeled && !labeled.getText().isEmpty())
                                && !(node instanceof TextInputControl field
                                        && !field.getPromptText().isEmpty())
                                && node.getAccessibleText() == null
                                && node.getAccessibleHelp() == null
                                && node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) == null)
                .map(node -> workspace().page().get() + " " + node.getClass().getSimpleName() + " " + node.getId())
                .toList();
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }
}
