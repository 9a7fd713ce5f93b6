package org.lotwise.ui.classroom;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.task.Watch;

/**
 * Sets a formula. The notation has \frac{a}{b}, \sqrt{a} and _{a}; a letter on its own is a variable, in italics. A long
 * formula breaks before = or ≈.
 */
final class Formula {
    private static final Pattern RUN = Pattern.compile("([A-Za-zα](?![A-Za-z]))|[A-Za-z]+|[^A-Za-zα\\\\_{}]+");
    private static final String FRACTION = "\\frac";
    private static final String ROOT = "\\sqrt";

    private final String source;
    private int at;

    private Formula(String source) {
        this.source = source;
    }

    /** One formula for each line of the value. */
    static VBox of(String id, ObservableValue<String> lines) {
        VBox all = Controls.named(Controls.styled(new VBox(), "formulas"), id);
        Watch.now(
                () -> {
                    all.getChildren()
                            .setAll(lines.getValue().lines().map(Formula::line).toList());
                    all.setAccessibleText(lines.getValue());
                },
                lines);
        return all;
    }

    private static Node line(String source) {
        FlowPane line = Controls.styled(new FlowPane(), "formula");
        for (String part : source.split("(?= [=≈] )", -1)) {
            line.getChildren().add(new Formula(part).sequence());
        }
        return line;
    }

    private HBox sequence() {
        HBox row = new HBox();
        row.setAlignment(Pos.CENTER);
        row.setFillHeight(false);
        while (at < source.length() && source.charAt(at) != '}') {
            row.getChildren().add(next());
        }
        return row;
    }

    private Node next() {
        if (skip(FRACTION)) {
            return Controls.styled(new VBox(Controls.styled(group(), "numerator"), group()), "fraction");
        }
        if (skip(ROOT)) {
            return Controls.styled(
                    new HBox(Controls.styled(new Region(), "radical"), Controls.styled(group(), "radicand")),
                    "root-of");
        }
        if (skip("_")) {
            return Controls.styled(group(), "subscript");
        }
        Matcher run = RUN.matcher(source).region(at, source.length());
        if (!run.lookingAt()) {
            throw new IllegalArgumentException("Cannot set " + source.substring(at));
        }
        at = run.end();
        return Controls.styled(new Text(run.group()), run.group(1) == null ? "upright" : "variable");
    }

    private HBox group() {
        skip("{");
        HBox inside = sequence();
        skip("}");
        return inside;
    }

    private boolean skip(String text) {
        boolean found = source.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }
}
