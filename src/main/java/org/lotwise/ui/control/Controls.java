package org.lotwise.ui.control;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** Makes the ordinary controls the same way everywhere, each with its accessible name. */
public final class Controls {
    private Controls() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T named(T node, String id) {
        node.setId(id);
        return node;
    }

    /** Text that wraps and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** A paragraph that follows a value, and takes no room while that is empty. */
    public static Label paragraph(ObservableValue<String> text, String... classes) {
        Label label = paragraph("", classes);
        label.textProperty().bind(text);
        return shownIf(label.textProperty().isNotEmpty(), label);
    }

    /** A label that keeps its width. */
    public static Label label(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A control with its label before it. */
    public static HBox labelled(String text, Node control) {
        Label label = label(text);
        label.setLabelFor(control);
        return styled(new HBox(label, control), "labelled");
    }

    /** A control with its label above it. */
    public static VBox field(String text, Node control) {
        Label label = label(text, "field-label");
        label.setLabelFor(control);
        return styled(new VBox(label, control), "field");
    }

    public static Button button(String text, Ikon icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** For a button that acts on whatever comes next in a list: the second click of a double click does nothing. */
    public static Button onceForADoubleClick(Button button) {
        button.addEventFilter(MouseEvent.MOUSE_PRESSED, click -> {
            if (click.getClickCount() > 1) {
                click.consume();
            }
        });
        return button;
    }

    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = styled(button("", icon, action), Styles.FLAT, "icon-only");
        button.setTooltip(tooltip(name));
        button.setAccessibleText(name);
        return button;
    }

    /** A short text field with its label before it. */
    public static HBox textField(String label, String id, int columns, Property<String> text) {
        TextField field = named(new TextField(), id);
        field.setPrefColumnCount(columns);
        link(field, field.textProperty(), text);
        return labelled(label, field);
    }

    public static CheckBox checkBox(String text, Property<Boolean> value) {
        CheckBox box = new CheckBox(text);
        box.setMnemonicParsing(false);
        box.setMinWidth(Region.USE_PREF_SIZE);
        link(box, box.selectedProperty(), value);
        return box;
    }

    /** The box that shows the fields of the purchasing terms. */
    public static CheckBox termsBox(Workspace workspace) {
        CheckBox box = named(checkBox(Texts.get("page.terms"), workspace.termsShown()), "terms");
        box.setTooltip(tooltip(Texts.get("page.terms.hint")));
        box.disableProperty().bind(workspace.termsInUse());
        return box;
    }

    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A drop-down list that sets a value and follows it, also when its choices change. */
    public static <T> ComboBox<T> choice(
            ObservableValue<? extends List<T>> choices, Property<T> value, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>();
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T chosen) {
                return chosen == null ? "" : label.apply(chosen);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list cannot be typed into");
            }
        });
        // Measuring ten thousand names would stall the first click.
        box.getProperties().put("comboBoxRowsToMeasureWidth", 30);
        AtomicBoolean following = new AtomicBoolean();
        Watch.now(
                () -> {
                    following.set(true);
                    if (!box.getItems().equals(choices.getValue())) {
                        box.setValue(null);
                        box.getItems().setAll(choices.getValue());
                    }
                    box.setValue(value.getValue());
                    following.set(false);
                },
                choices,
                value);
        box.valueProperty().addListener((changed, before, chosen) -> {
            if (chosen != null && !following.get()) {
                value.setValue(chosen);
            }
        });
        return box;
    }

    public static <T> ComboBox<T> choice(List<T> choices, Property<T> value, Function<T, String> label) {
        return choice(new SimpleObjectProperty<>(choices), value, label);
    }

    /** A row of buttons of which one is always down. Each button's id is "prefix-value". */
    public static <T extends Enum<T>> SegmentedButton segments(
            String prefix, List<T> choices, ObjectProperty<T> value, Function<T, String> label) {
        SegmentedButton row = new SegmentedButton();
        for (T choice : choices) {
            ToggleButton button = named(
                    new ToggleButton(label.apply(choice)),
                    prefix + "-" + choice.name().toLowerCase(Locale.ROOT));
            button.setMinWidth(Region.USE_PREF_SIZE);
            choosing(button, choice, value);
            row.getButtons().add(button);
        }
        return row;
    }

    /** Makes a button set a value, and stay down for as long as that is the value. */
    public static <T> void choosing(ToggleButton button, T choice, ObjectProperty<T> value) {
        button.setOnAction(event -> {
            value.set(choice);
            button.setSelected(true);
        });
        Watch.now(() -> button.setSelected(choice.equals(value.get())), value);
    }

    public static Slider slider(double from, double to, double step, DoubleProperty value) {
        Slider slider = new Slider(from, to, value.get());
        slider.setBlockIncrement(step);
        link(slider, slider.valueProperty(), value);
        return slider;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(javafx.util.Duration.millis(350));
        tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
        tooltip.setWrapText(true);
        tooltip.setAutoHide(true);
        tooltip.setConsumeAutoHidingEvents(false);
        tooltip.setMaxWidth(520);
        return tooltip;
    }

    public static <T extends Node> T shownIf(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** Hands Undo and Redo to the window's menu; a text field would keep them for its own few letters. */
    public static void leaveUndoToMenu(KeyEvent key, Node field) {
        if (key.isShortcutDown() && !key.isAltDown() && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y)) {
            key.consume();
            Scene scene = field.getScene();
            List.copyOf(scene.getAccelerators().entrySet()).stream()
                    .filter(entry -> entry.getKey().match(key))
                    .forEach(entry -> entry.getValue().run());
        }
    }

    /** A two-way binding holds neither side, so the control must hold the value, or it may be collected and go dead. */
    private static <T> void link(Node control, Property<T> own, Property<T> value) {
        own.bindBidirectional(value);
        control.getProperties().put(own.getName(), value);
    }

    /** The node itself or the nearest one around it that is of a type. */
    public static <T> Optional<T> ancestor(@Nullable Object start, Class<T> type) {
        for (Node node = start instanceof Node first ? first : null; node != null; node = node.getParent()) {
            if (type.isInstance(node)) {
                return Optional.of(type.cast(node));
            }
        }
        return Optional.empty();
    }

    public static boolean onMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** On macOS the shortcut key is Cmd, though Ctrl+Tab stays. */
    public static String withThisSystemsKeys(String help) {
        return onMac() ? help.replaceAll("Ctrl(?!\\+Tab)", "Cmd") : help;
    }
}
