package org.lotwise.ui.shell;

import java.util.Locale;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Dialogs;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.shell.SolverSettingsViewModel.Setting;
import org.lotwise.ui.state.Solving;

/** The dialog of the solvers' settings. */
final class SolverSettingsView {
    private SolverSettingsView() {}

    static void show(Window owner, Solving solving) {
        SolverSettingsViewModel viewModel = new SolverSettingsViewModel(solving.options());
        Label fault = Controls.styled(Controls.paragraph("", "fault"), "steady");
        fault.textProperty().bind(viewModel.fault);
        VBox content = Controls.styled(
                Layouts.column(
                        group(viewModel, "app.setting.all", Setting.TIME_LIMIT, Setting.GAP),
                        group(
                                viewModel,
                                "app.setting.heuristics",
                                Setting.POPULATION,
                                Setting.GENERATIONS,
                                Setting.MAX_MULTIPLIER,
                                Setting.SEED),
                        group(viewModel, "solver.name.ahde", Setting.CROSSOVER, Setting.F_MIN, Setting.F_MAX),
                        Controls.checkBox(Texts.get("app.setting.printed"), viewModel.printedSchedule),
                        fault),
                "settings");
        ButtonType apply = Dialogs.confirm("app.apply");
        ButtonType defaults = new ButtonType(Texts.get("app.defaults"), ButtonBar.ButtonData.LEFT);
        Dialog<ButtonType> dialog = Dialogs.create(
                owner, Texts.get("app.solverSettings"), content, defaults, apply, Dialogs.cancel("app.cancel"));
        dialog.getDialogPane().lookupButton(apply).addEventFilter(ActionEvent.ACTION, event -> {
            if (!viewModel.apply()) {
                event.consume();
            }
        });
        dialog.getDialogPane().lookupButton(defaults).addEventFilter(ActionEvent.ACTION, event -> {
            viewModel.show(SolverOptions.DEFAULT);
            event.consume();
        });
        dialog.show();
    }

    private static Node group(SolverSettingsViewModel viewModel, String titleKey, Setting... settings) {
        HBox row = Layouts.row();
        for (Setting setting : settings) {
            TextField input =
                    Controls.named(new TextField(), "setting-" + setting.name().toLowerCase(Locale.ROOT));
            input.textProperty().bindBidirectional(viewModel.text(setting));
            input.setPrefColumnCount(6);
            input.setPromptText(setting == Setting.GAP ? Texts.get("app.setting.automatic") : "");
            row.getChildren().add(Controls.field(setting.label(), input));
        }
        return new VBox(Controls.label(Texts.get(titleKey), "card-title"), row);
    }
}
