package org.lotwise.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.demand.History;

/** A shop's daily sales, from a CSV file with dates down and items across. They are not part of the project. */
record RealSales(String shop, List<String> items, LocalDate from, List<double[]> sales) {
    /** Each NAME.csv of a folder that has a NAME.json beside it. */
    static List<RealSales> in(Path folder) throws IOException {
        List<RealSales> shops = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".json")) {
                    shops.add(read(folder, name.substring(0, name.length() - ".json".length())));
                }
            }
        }
        return shops;
    }

    private static RealSales read(Path folder, String shop) throws IOException {
        List<String[]> rows = Files.readAllLines(folder.resolve(shop + ".csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        List<String> head = List.of(rows.get(0));
        return new RealSales(
                shop,
                head.subList(1, head.size()),
                LocalDate.parse(rows.get(1)[0]),
                IntStream.range(1, head.size())
                        .mapToObj(column -> rows.stream()
                                .skip(1)
                                .mapToDouble(row -> Double.parseDouble(row[column]))
                                .toArray())
                        .toList());
    }

    int days() {
        return sales.get(0).length;
    }

    /** Each item's history on the morning of a day, counted from the first. */
    List<History> before(int day) {
        return sales.stream()
                .map(item -> History.ofDays(from, 1, Arrays.copyOf(item, day)))
                .toList();
    }

    double sold(int item, int firstDay, int days) {
        return Arrays.stream(sales.get(item), firstDay, firstDay + days).sum();
    }
}
