package org.lotwise.ui.classroom;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 4: inside AHDE. */
final class AhdeLessonView {
    private static final int LEAP = 10;

    private enum Part {
        STEP,
        DECODING,
        TRIAL,
        RACE
    }

    private AhdeLessonView() {}

    static Node of(Workspace workspace, Job<SolveResult> optimum) {
        ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.STEP);
        AhdeLessonViewModel steps = new AhdeLessonViewModel(workspace, optimum);
        RaceViewModel race = new RaceViewModel(workspace, optimum);
        Watch.changes(
                () -> {
                    if (part.get() == Part.RACE && race.race.value().isEmpty()) {
                        race.start();
                    }
                },
                part);
        Node parts = Controls.segments(
                "ahde",
                List.of(Part.values()),
                part,
                shown -> Texts.get(
                        switch (shown) {
                            case STEP -> "lesson.population";
                            case DECODING -> "lesson.decoding";
                            case TRIAL -> "lesson.trialPart";
                            case RACE -> "lesson.race";
                        }));
        Node raceControls = Layouts.row(
                Controls.button(Texts.get("lesson.raceAgain"), Feather.PLAY, race::start), JobBar.of(race.race));
        Node controls = Layouts.flow(
                parts,
                Controls.shownIf(part.isNotEqualTo(Part.RACE), stepControls(steps)),
                Controls.shownIf(part.isEqualTo(Part.RACE), raceControls));
        return Layouts.column(
                controls,
                Layouts.switching(
                        part,
                        shown -> shown != Part.RACE
                                ? JobBar.until(steps.snapshot, Feather.BOOK_OPEN, "", () -> switch (shown) {
                                    case STEP -> generation(workspace, steps);
                                    case DECODING -> decoding(workspace, steps);
                                    default -> trial(workspace, steps);
                                })
                                : JobBar.until(
                                        race.race,
                                        Feather.FLAG,
                                        Texts.get("lesson.noRace"),
                                        () -> race(workspace, race))));
    }

    private static Node stepControls(AhdeLessonViewModel viewModel) {
        Button next = Controls.named(
                Controls.styled(
                        Controls.button(Texts.get("lesson.next"), Feather.SKIP_FORWARD, () -> viewModel.step(1)),
                        Styles.ACCENT),
                "next-generation");
        Button leap = Controls.button("+" + LEAP, Feather.FAST_FORWARD, () -> viewModel.step(LEAP));
        next.disableProperty().bind(viewModel.finished);
        leap.disableProperty().bind(viewModel.finished);
        return Layouts.row(
                next, leap, Controls.iconButton(Feather.ROTATE_CCW, Texts.get("lesson.reset"), viewModel::restart));
    }

    private static Node generation(Workspace workspace, AhdeLessonViewModel viewModel) {
        Card population = Card.ofChart(
                workspace,
                Texts.get("lesson.population"),
                new ChartView("population-chart", viewModel.population),
                JobBar.of(viewModel.snapshot));
        population.title().bind(viewModel.position);
        Card schedule = Card.ofChart(
                workspace, Texts.get("lesson.schedule"), new ChartView("schedule-chart", viewModel.schedule));
        return Layouts.column(
                Layouts.split(List.of(60, 40), population, schedule),
                Layouts.row(
                        Controls.styled(Controls.label(Texts.get("lesson.equation")), "card-title"),
                        Layouts.growing(Formula.of("equation", viewModel.scheduleFormula))),
                Controls.paragraph(Texts.get("lesson.equationNote"), "help"));
    }

    private static Node decoding(Workspace workspace, AhdeLessonViewModel steps) {
        DecodingViewModel viewModel = new DecodingViewModel(workspace, steps.snapshot);
        return Layouts.split(
                List.of(54, 46),
                new Card(
                        Texts.get("lesson.bestChromosome"),
                        new Grid(viewModel.items, "decoded", Texts.get("lesson.bestChromosome"))),
                new Card(
                        Texts.get("lesson.chosenRow"),
                        Layouts.column(
                                Formula.of("decoding", viewModel.formulas),
                                Controls.paragraph(Texts.get("lesson.decodingNote"), "help"),
                                Controls.paragraph(viewModel.figure, "reasons"))));
    }

    private static Node trial(Workspace workspace, AhdeLessonViewModel viewModel) {
        return new Card(
                Texts.get("lesson.oneTrial"),
                Layouts.column(
                        Layouts.row(
                                Controls.label(Texts.get("lesson.mutation")),
                                Layouts.growing(Formula.of("mutation", viewModel.formulas))),
                        Controls.named(Controls.paragraph(viewModel.selection), "selection"),
                        Layouts.growing(Grid.of(workspace, viewModel.genes, "genes", Texts.get("lesson.oneTrial")))));
    }

    private static Node race(Workspace workspace, RaceViewModel viewModel) {
        return Layouts.column(
                Card.ofChart(
                        workspace,
                        Texts.get("lesson.raceChart", RaceViewModel.SEEDS),
                        new ChartView("race-chart", viewModel.chart)),
                Grid.of(workspace, viewModel.table, "race-table", Texts.get("lesson.race"))
                        .showingRows(2));
    }
}
