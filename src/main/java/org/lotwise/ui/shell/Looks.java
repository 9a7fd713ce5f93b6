package org.lotwise.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import org.lotwise.ui.state.settings.Settings;
import org.lotwise.ui.state.task.Watch;

/** The theme, the text size and the icon. */
final class Looks {
    private static final double SMALL_WIDTH = 1200;

    private Looks() {}

    static void follow(Settings settings, Scene scene) {
        ObservableValue<Boolean> small = Watch.derive(
                () -> settings.presenting().get() && scene.getWidth() < SMALL_WIDTH,
                settings.presenting(),
                scene.widthProperty());
        Watch.now(
                () -> {
                    Theme theme = settings.dark().get() ? new PrimerDark() : new PrimerLight();
                    Application.setUserAgentStylesheet(theme.getUserAgentStylesheet());
                    List<String> sheets = new ArrayList<>(List.of("window.css", "grid.css", "chart.css"));
                    if (settings.dark().get()) {
                        sheets.add("dark.css");
                    }
                    if (settings.presenting().get()) {
                        sheets.add("presentation.css");
                        if (small.getValue()) {
                            sheets.add("presentation-small.css");
                        }
                    }
                    scene.getStylesheets()
                            .setAll(sheets.stream()
                                    .map(name -> address("/org/lotwise/ui/" + name))
                                    .toList());
                },
                settings.dark(),
                settings.presenting(),
                small);
    }

    static List<Image> icons() {
        return IntStream.of(32, 64, 256).mapToObj(Looks::icon).toList();
    }

    static Image icon(int size) {
        return new Image(address("/org/lotwise/icons/lotwise-" + size + ".png"));
    }

    private static String address(String resource) {
        return Objects.requireNonNull(Looks.class.getResource(resource), resource)
                .toExternalForm();
    }
}
