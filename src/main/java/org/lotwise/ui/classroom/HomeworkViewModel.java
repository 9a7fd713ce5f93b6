package org.lotwise.ui.classroom;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.io.report.HomeworkPages;
import org.lotwise.io.report.HtmlReport;
import org.lotwise.teaching.Homework;
import org.lotwise.text.Texts;
import org.lotwise.ui.form.TypedNumbers;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The homework's seed and number of variants, a preview of the first, and saving the sheet and the key. */
final class HomeworkViewModel {
    final StringProperty seed = new SimpleStringProperty("1");
    final StringProperty variants = new SimpleStringProperty(Integer.toString(Homework.USUAL_VARIANTS));
    final StringProperty fault = new SimpleStringProperty("");
    final ObjectProperty<ResultTable> data = new SimpleObjectProperty<>(ResultTable.EMPTY);
    final StringProperty setting = new SimpleStringProperty("");
    final StringProperty questions = new SimpleStringProperty("");

    private final Workspace workspace;

    HomeworkViewModel(Workspace workspace) {
        this.workspace = workspace;
        Watch.now(() -> withVariants((all, number) -> preview(all.get(0))), seed, variants);
    }

    void saveSheet() {
        save("homework.title", HomeworkPages::sheet);
    }

    void saveKey() {
        save("homework.key", HomeworkPages::key);
    }

    private void save(String titleKey, BiFunction<List<Homework>, Long, String> page) {
        withVariants((all, number) -> workspace
                .exports()
                .saveAs(Texts.get(titleKey) + " " + number, List.of("html"), file -> {
                    HtmlReport.save(page.apply(all, number), file);
                    return List.of();
                }));
    }

    private void preview(Homework first) {
        List<Homework.Exercise> exercises = first.exercises();
        data.set(first.data());
        setting.set(first.setting());
        questions.set(IntStream.range(0, exercises.size())
                .mapToObj(i -> (i + 1) + ". " + exercises.get(i).question())
                .collect(Collectors.joining("\n")));
    }

    private void withVariants(BiConsumer<List<Homework>, Long> action) {
        TypedNumbers.reporting(fault, () -> {
            long number = TypedNumbers.whole(Texts.get("experiment.seed"), seed.get());
            action.accept(
                    Homework.variants(number, TypedNumbers.whole(Texts.get("homework.variants"), variants.get())),
                    number);
        });
    }
}
