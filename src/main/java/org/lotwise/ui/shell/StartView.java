package org.lotwise.ui.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.Sample;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;

/** What the window shows before anything is open. */
final class StartView {
    private StartView() {}

    static Node of(FilesViewModel files) {
        ImageView logo = new ImageView(Looks.icon(256));
        logo.setFitWidth(72);
        logo.setFitHeight(72);
        VBox own = Layouts.column(
                Controls.label(Texts.get("app.start.own"), "card-title"),
                tile(
                        "start-new",
                        Feather.FILE_PLUS,
                        Texts.get("app.start.new"),
                        Texts.get("app.start.new.hint"),
                        files::startNew),
                tile(
                        "start-ordering",
                        Feather.SEND,
                        Texts.get("app.start.ordering"),
                        Texts.get("app.start.ordering.hint"),
                        files::startOrdering),
                tile(
                        "start-import",
                        Feather.UPLOAD,
                        Texts.get("app.start.import"),
                        Texts.get("app.start.import.hint"),
                        files::chooseImport),
                tile(
                        "start-open",
                        Feather.FOLDER,
                        Texts.get("app.start.open"),
                        Texts.get("app.start.open.hint"),
                        files::chooseAndOpen));
        VBox samples = Layouts.column(Controls.label(Texts.get("app.start.samples"), "card-title"));
        for (Sample sample : Sample.inOrder()) {
            samples.getChildren()
                    .add(tile(
                            "sample-" + sample.id(),
                            Feather.BOOK_OPEN,
                            sample.label(),
                            sample.description(),
                            () -> files.openSample(sample)));
        }
        GridPane choices = Layouts.split(List.of(50, 50), own, samples);
        VBox.setVgrow(choices, Priority.NEVER);
        VBox content = Controls.styled(
                Layouts.column(
                        Layouts.row(
                                logo,
                                new VBox(
                                        Controls.label("Lotwise", "product"),
                                        Controls.paragraph(Texts.get("app.tagline")))),
                        choices),
                "start");
        if (!files.recentFiles().isEmpty()) {
            FlowPane recent = Layouts.flow(Controls.label(Texts.get("app.menu.recent"), "card-title"));
            for (Path file : files.recentFiles().stream().limit(4).toList()) {
                Button link = Controls.styled(
                        Controls.button(
                                Texts.excerpt(SafeFiles.nameOf(file)), Feather.FILE, () -> files.open(List.of(file))),
                        Styles.FLAT);
                link.setTooltip(Controls.tooltip(file.toString()));
                recent.getChildren().add(link);
            }
            own.getChildren().add(recent);
        }
        return Layouts.scrolling(new StackPane(content));
    }

    private static Button tile(String id, Ikon icon, String title, String description, Runnable action) {
        Button tile = Controls.named(Controls.styled(new Button(), "tile"), id);
        HBox face = Layouts.row(
                new FontIcon(icon),
                new VBox(Controls.paragraph(title, "card-title"), Controls.paragraph(description, "help")));
        tile.setGraphic(face);
        tile.setAccessibleText(title);
        tile.setMaxWidth(Double.MAX_VALUE);
        tile.setOnAction(event -> action.run());
        return tile;
    }
}
