package org.lotwise.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lotwise.api.Internal;
import org.lotwise.cost.Selection;

/**
 * One row of the paper's Tables 3 and 4, as it is printed. Times are in years.
 *
 * @param likelyMeant the plan with a likely misprint mended
 */
@Internal
public record PrintedPlan(
        String solver,
        String scenario,
        double capacity,
        Selection selection,
        double cycle,
        double cost,
        double t0,
        double t1,
        Optional<Selection> likelyMeant) {
    /** In the order of {@link PaperCheck#all}. */
    public static List<PrintedPlan> all() {
        try (InputStream in = Objects.requireNonNull(PrintedPlan.class.getResourceAsStream("printed-plans.csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PrintedPlan of(String[] cells) {
        return new PrintedPlan(
                cells[0],
                cells[1],
                Double.parseDouble(cells[2]),
                selection(cells[3], cells[4]),
                Double.parseDouble(cells[5]),
                Double.parseDouble(cells[6]),
                Double.parseDouble(cells[7]),
                Double.parseDouble(cells[8]),
                cells[9].isEmpty() ? Optional.empty() : Optional.of(selection(cells[9], cells[4])));
    }

    private static Selection selection(String suppliers, String multipliers) {
        return new Selection(
                Arrays.stream(suppliers.split(" ", -1))
                        .mapToInt(supplier -> Integer.parseInt(supplier) - 1)
                        .toArray(),
                Arrays.stream(multipliers.split(" ", -1))
                        .mapToLong(Long::parseLong)
                        .toArray());
    }
}
