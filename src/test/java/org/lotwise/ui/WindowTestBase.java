package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.lotwise.io.Sample;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.shell.MainWindow;
import org.lotwise.ui.state.Workspace;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, headless. A warning in JavaFX's log, or an exception on its thread, fails the test. */
public abstract class WindowTestBase extends ApplicationTest {
    private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 60);
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    static {
        JAVAFX_LOG.setFilter(entry -> !entry.getMessage().startsWith("Unsupported JavaFX configuration"));
    }

    @TempDir
    protected Path folder;

    protected final ScriptedPrompts prompts = new ScriptedPrompts();
    protected Stage stage;
    protected MainWindow window;

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                warnings.add(entry.getMessage());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @Override
    public void start(Stage primary) {
        JAVAFX_LOG.addHandler(listener);
        stage = new Stage();
        window = new MainWindow(stage, folder, prompts, () -> {}, clock());
        stage.setX(0);
        stage.setY(0);
        stage.show();
        stage.requestFocus();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        interact(window::close);
        JAVAFX_LOG.removeHandler(listener);
        Texts.setLanguage(Language.ENGLISH);
        WaitForAsyncUtils.checkException();
        assertThat(warnings).isEmpty();
    }

    protected Clock clock() {
        return ViewModelTestBase.CLOCK;
    }

    protected Workspace workspace() {
        return window.workspace();
    }

    protected void resize(double width, double height) {
        interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    protected void open(Sample sample) {
        clickOn("#sample-" + sample.id());
    }

    protected void solve() {
        clickOn("#solve");
        await(() -> workspace().solving().result().isPresent());
    }

    protected void awaitOrders() {
        await(() -> workspace().scheduling().run().value().isPresent()
                && !workspace().scheduling().outOfDate().get()
                && !workspace().scheduling().run().running().get());
    }

    /** Types text in which a tab and a line break are the keys Tab and Enter. */
    protected void keys(String text) {
        for (String part : text.split("(?<=[\t\n])|(?=[\t\n])", -1)) {
            if (part.equals("\t") || part.equals("\n")) {
                type(part.equals("\t") ? KeyCode.TAB : KeyCode.ENTER);
            } else {
                interact(() -> part.chars()
                        .mapToObj(Character::toString)
                        .forEach(letter -> Event.fireEvent(
                                stage.getScene().getFocusOwner(),
                                new KeyEvent(
                                        KeyEvent.KEY_TYPED,
                                        letter,
                                        "",
                                        KeyCode.UNDEFINED,
                                        false,
                                        false,
                                        false,
                                        false))));
            }
        }
    }

    protected void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onUi(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never got there", e);
        }
        settle();
    }

    protected void awaitNode(String query) {
        await(() -> stage.getScene().lookup(query) != null);
    }

    /** Waits until a label, or a label inside a node, shows a text. */
    protected void awaitText(String query, String part) {
        await(() -> stage.getScene().lookup(query) != null
                && words(stage.getScene().lookup(query)).stream().anyMatch(text -> text.contains(part)));
    }

    /** The texts that are drawn in a node. */
    protected List<String> words(String query) {
        settle();
        return onUi(() -> words(lookup(query).<Node>query()));
    }

    /** A column of a grid, as it is shown. */
    protected List<String> column(String grid, int column) {
        GridViewModel viewModel = lookup(grid).queryAs(Grid.class).viewModel();
        return onUi(() -> IntStream.range(0, viewModel.rowCount())
                .mapToObj(row -> viewModel.text(row, column))
                .toList());
    }

    protected Node cell(String grid, int row, int column) {
        settle();
        return onUi(() -> lookup(grid).<Node>query().lookupAll(".table-cell").stream()
                .filter(node -> node instanceof TableCell<?, ?> cell
                        && cell.getParent().isVisible()
                        && cell.getIndex() == row
                        && cell.getTableView().getColumns().indexOf(cell.getTableColumn()) == column)
                .findFirst()
                .orElseThrow());
    }

    /** The dots of a chart that match a selector, from left to right. */
    protected List<Node> dots(String selector) {
        settle();
        return onUi(() -> stage.getScene().getRoot().lookupAll(selector).stream()
                .sorted(Comparator.comparingDouble(dot -> dot.getLayoutBounds().getCenterX()))
                .toList());
    }

    protected <T> T onUi(Callable<T> work) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
    }

    /** Lays the window out now, so that a test need not wait for the next frame. */
    protected void settle() {
        onUi(() -> {
            for (int pass = 0; pass < 3; pass++) {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            }
            return true;
        });
    }

    private static List<String> words(Node node) {
        if (!node.isVisible()) {
            return List.of();
        }
        if (node instanceof Text text) {
            return List.of(text.getText());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> words(child).stream())
                        .toList()
                : List.of();
    }
}
