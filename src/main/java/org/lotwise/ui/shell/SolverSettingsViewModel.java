package org.lotwise.ui.shell;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.model.InputException;
import org.lotwise.solver.ahde.AhdeSettings;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.document.Typing;

/** The solvers' settings as typed text. */
final class SolverSettingsViewModel {
    enum Setting {
        TIME_LIMIT,
        GAP,
        POPULATION,
        GENERATIONS,
        MAX_MULTIPLIER,
        SEED,
        CROSSOVER,
        F_MIN,
        F_MAX;

        String label() {
            return Texts.get("app.setting." + name().toLowerCase(Locale.ROOT));
        }
    }

    final BooleanProperty printedSchedule = new SimpleBooleanProperty();
    final StringProperty fault = new SimpleStringProperty("");

    private final Map<Setting, StringProperty> texts = new EnumMap<>(Setting.class);
    private final ObjectProperty<SolverOptions> options;

    SolverSettingsViewModel(ObjectProperty<SolverOptions> options) {
        this.options = options;
        show(options.get());
    }

    StringProperty text(Setting setting) {
        return texts.computeIfAbsent(setting, absent -> new SimpleStringProperty(""));
    }

    void show(SolverOptions shown) {
        Double gap = shown.gap();
        text(Setting.GAP).set(gap == null ? "" : Typing.toText(gap));
        Map.of(
                        Setting.TIME_LIMIT,
                        shown.timeLimitSeconds(),
                        Setting.POPULATION,
                        (double) shown.evolution().population(),
                        Setting.GENERATIONS,
                        (double) shown.evolution().generations(),
                        Setting.MAX_MULTIPLIER,
                        (double) shown.evolution().maxMultiplier(),
                        Setting.SEED,
                        (double) shown.evolution().seed(),
                        Setting.CROSSOVER,
                        shown.ahde().crossoverRate(),
                        Setting.F_MIN,
                        shown.ahde().fMin(),
                        Setting.F_MAX,
                        shown.ahde().fMax())
                .forEach((setting, value) -> text(setting).set(Typing.toText(value)));
        printedSchedule.set(shown.ahde().printedSchedule());
        fault.set("");
    }

    /** Takes the settings over if all are sound; else says which is not, and returns false. */
    boolean apply() {
        try {
            options.set(new SolverOptions(
                    options.get().kind(),
                    text(Setting.GAP).get().isBlank() ? null : number(Setting.GAP),
                    number(Setting.TIME_LIMIT),
                    new EvolutionSettings(
                            whole(Setting.POPULATION),
                            whole(Setting.GENERATIONS),
                            whole(Setting.MAX_MULTIPLIER),
                            whole(Setting.SEED)),
                    new AhdeSettings(
                            number(Setting.CROSSOVER),
                            number(Setting.F_MIN),
                            number(Setting.F_MAX),
                            printedSchedule.get())));
            return true;
        } catch (InputException e) {
            fault.set(e.getMessage());
            return false;
        }
    }

    private double number(Setting setting) {
        return Typing.number(text(setting).get()).orElseThrow(() -> wrong(setting, "model.notANumber"));
    }

    private int whole(Setting setting) {
        double value = number(setting);
        if (value != (int) value) {
            throw wrong(setting, "app.notWhole");
        }
        return (int) value;
    }

    private InputException wrong(Setting setting, String key) {
        return new InputException(Texts.get(
                "model.at",
                setting.label(),
                Texts.get(key, Texts.excerpt(text(setting).get()))));
    }
}
