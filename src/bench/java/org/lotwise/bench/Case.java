package org.lotwise.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;

/** An instance to measure, and the gap to solve it to. The files in src/bench/data are made up, by a random generator. */
record Case(String name, double gap, Supplier<Instance> instance) {
    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (int capacity : List.of(5000, 2000)) {
            cases.add(new Case(
                    "paper-" + capacity, 1e-9, () -> Sample.PAPER.instance().withCapacity((double) capacity)));
        }
        addSize(cases, 100, 1e-9);
        // Nine tenths of what the best plan for the capacity alone spends, so that both limits bind.
        cases.add(new Case("100-budget", 1e-6, () -> read("100-tight").withBudget(104_600.0)));
        addSize(cases, 1000, 1e-6);
        addSize(cases, 10_000, 1e-5);
        return cases;
    }

    CostModel model() {
        return CostModel.of(instance.get(), Scenario.DETERMINISTIC);
    }

    private static void addSize(List<Case> cases, int items, double gap) {
        for (String capacity : List.of("free", "loose", "tight")) {
            String name = items + "-" + capacity;
            cases.add(new Case(name, gap, () -> read(name)));
        }
    }

    /** The rows of a simple CSV file, without its header. */
    static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Instance read(String name) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Path.of("src/bench/data", name + ".json.gz")))) {
            return InstanceJson.parse(in.readAllBytes(), name)
                    .review()
                    .forOrders()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
