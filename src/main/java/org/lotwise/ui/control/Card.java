package org.lotwise.ui.control;

import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;

/** A framed part of a page, with a title and its own small controls. */
public final class Card extends VBox {
    private final Label title;
    private final HBox header;

    public Card(String text, Node content, Node... controls) {
        title = Controls.styled(new Label(text), "card-title");
        header = Controls.styled(new HBox(title, Layouts.spacer()), "card-header");
        header.getChildren().addAll(controls);
        getStyleClass().add("panel");
        getChildren().addAll(header, Layouts.growing(content));
        Layouts.growing(this);
    }

    /** A chart, with buttons that let it fill the page and save it as a picture. */
    public static Card ofChart(Workspace workspace, String title, ChartView chart, Node... controls) {
        Button save = Controls.named(
                Controls.iconButton(Feather.IMAGE, Texts.get("app.savePicture"), () -> {}), chart.getId() + "-save");
        chart.setAccessibleText(title);
        Card card = new Card(title, chart, controls);
        card.header.getChildren().addAll(save, Controls.named(new FullPage(card).button(), chart.getId() + "-enlarge"));
        save.setOnAction(event -> {
            Image picture = chart.picture(card.title().get());
            workspace.exports().save(title, List.of("png"), file -> Png.save(picture, file));
        });
        return card;
    }

    public StringProperty title() {
        return title.textProperty();
    }
}
