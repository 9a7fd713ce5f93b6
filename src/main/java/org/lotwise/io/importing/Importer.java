package org.lotwise.io.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.gather.Hindsight;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.table.PastedCells;
import org.lotwise.io.table.SourceFile;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;

/**
 * Imports workbooks and CSV files, in steps.
 *
 * <ol>
 *   <li>Open: bytes to {@link SourceFile}s, which give rows of cells.
 *   <li>Read: in each sheet find the {@link Header}s. From its words and first rows each gets a {@link Layout}: its kind
 *       of sheet and a role for each column. The values below are gathered, what stays open becomes a {@link Question},
 *       and each table leaves a {@link TableOutline}.
 *   <li>Join: from all the outlines, the {@link Choices} that no one table can make. Rows are streamed to save memory,
 *       so if these or the {@link Hindsight} differ from what was assumed, the files are read again.
 *   <li>Review: the {@link Reading}, with the wrong values of its draft among its faults.
 * </ol>
 */
public final class Importer {
    /** A new choice of columns changes the names, and new names change the measures. Each change takes a reading. */
    private static final int MOST_READINGS = 4;

    private final Draft open;
    private final List<String> faults = new ArrayList<>();

    private Importer(Draft open) {
        this.open = open;
    }

    /** Names and the currency are matched to those of a draft that is already open. Nothing in a file makes it throw. */
    public static Reading read(Draft open, List<Path> files, Choices choices) {
        Importer importer = new Importer(open);
        return importer.run(importer.open(files, choices), choices);
    }

    /** Likewise reads pasted cells. */
    public static Reading read(Draft open, PastedCells cells, Choices choices) {
        return new Importer(open)
                .run(List.of(new ImportPass.Input(cells.name(), cells, choices.decimalMark())), choices);
    }

    private Reading run(List<ImportPass.Input> inputs, Choices choices) {
        return review(
                join(read(inputs, choices, Hindsight.NONE), inputs, choices).finish());
    }

    private List<ImportPass.Input> open(List<Path> files, Choices choices) {
        List<ImportPass.Input> inputs = new ArrayList<>();
        for (Path file : new LinkedHashSet<>(files)) {
            String name = SafeFiles.nameOf(file);
            boolean shared = files.stream()
                            .distinct()
                            .filter(other -> SafeFiles.nameOf(other).equals(name))
                            .count()
                    > 1;
            String source = shared ? file.toString() : name;
            try {
                SourceFile opened = SourceFile.open(
                        file,
                        source,
                        choices.encoding(),
                        text -> Column.of(0, text).isNamed());
                if (choices.columns().isEmpty()) {
                    BreakCount.check(opened);
                }
                inputs.add(new ImportPass.Input(source, opened, choices.decimalMark()));
            } catch (InputException e) {
                faults.addAll(e.faults());
            }
        }
        return inputs;
    }

    private ImportPass read(List<ImportPass.Input> inputs, Choices choices, Hindsight known) {
        ImportPass pass = new ImportPass(open, inputs, choices, known);
        pass.read();
        return pass;
    }

    private ImportPass join(ImportPass first, List<ImportPass.Input> inputs, Choices choices) {
        Choices joined = TableJoin.choices(first.outlines(), open.names(Field.ITEM_NAME), choices);
        boolean stands = joined.equals(choices)
                && first.learnt().equals(inputs)
                && inputs.stream().noneMatch(input -> input.file().needsSecondReading());
        // What was learnt of names holds only if the same columns name the items.
        Hindsight known = stands || !joined.equals(choices) ? Hindsight.NONE : first.hindsight();
        ImportPass pass = stands ? first : read(first.learnt(), joined, known);
        for (int count = stands ? 1 : 2;
                count <= MOST_READINGS && !pass.hindsight().equals(known);
                count++) {
            known = pass.hindsight();
            pass = read(first.learnt(), joined, known);
        }
        return pass;
    }

    private Reading review(Reading reading) {
        reading.questions().forEach(question -> faults.add(question.message()));
        faults.addAll(reading.faults());
        // Values that were read on a guess would only add faults that the answer takes away.
        if (reading.questions().isEmpty()) {
            faults.addAll(Review.wrongValuesOf(
                    reading.loaded().draft(), reading.loaded().places()));
        }
        return reading.withFaults(faults);
    }
}
