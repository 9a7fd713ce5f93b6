package org.lotwise.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Discount;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.model.UncertainCost;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

class RoundTripTest {
    private static final List<String> NAMES = List.of(
            "007",
            "7",
            "=1+1",
            "+x",
            "-5",
            "@home",
            "'=quoted",
            "'",
            "a,b;c",
            "say \"hi\"",
            "two\nlines",
            "tab\tin",
            "Bolt",
            "bolt",
            "Bolt.",
            "Total",
            "Item",
            "咖啡豆",
            "Crème 🍮",
            "_x0041_",
            "<b>&amp;",
            "1,200",
            "1e5",
            "a\u0001b",
            "Supplier: X",
            "Major cost",
            "no\u00a0break",
            "TRUE");
    private static final List<String> TYPED =
            List.of("", "", "12", "-3", "1.30", "1e3", "7,5", "007", "+1", ".5", "abc", "null", "1e999", "\"");

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory(Path.of("target"), "round-trip");
    }

    @Property(tries = 25, seed = "1")
    void anInstanceComesBackTheSame(@ForAll long seed, @ForAll Language language) {
        Instance instance = instance(new Random(seed));
        for (String extension : List.of("json", "xlsx")) {
            assertThat(reopened(Draft.of(instance), extension, language)
                            .review()
                            .require())
                    .isEqualTo(instance);
        }
    }

    @Property(tries = 25, seed = "2")
    void aFlatTableKeepsAllButTheOrder(@ForAll long seed, @ForAll Language language, @ForAll boolean tabs) {
        Instance instance = instance(new Random(seed));
        Instance back = reopened(Draft.of(instance), tabs ? "tsv" : "csv", language)
                .review()
                .require();
        assertThat(back.offers()).containsExactlyInAnyOrderElementsOf(instance.offers());
        assertThat(back.suppliers()).containsExactlyInAnyOrderElementsOf(instance.suppliers());
        assertThat(back)
                .usingRecursiveComparison()
                .ignoringFields("offers", "suppliers")
                .isEqualTo(instance);
        assertThat(InstanceFiles.save(Draft.of(instance), folder.resolve("warned.csv"))
                        .isEmpty())
                .isEqualTo(back.equals(instance));
    }

    @Property(tries = 100, seed = "3")
    void unfinishedWorkComesBackCellForCell(@ForAll long seed) {
        Random random = new Random(seed);
        Draft draft = Draft.EMPTY;
        for (Table table : Table.values()) {
            int count = table == Table.SETTINGS ? 1 : random.nextInt(5);
            draft = draft.withRows(
                    table,
                    Stream.generate(() -> typedRow(table, random))
                            .filter(row -> !row.isEmpty())
                            .limit(count)
                            .toList());
        }
        Draft back = reopened(draft, "json", Language.ENGLISH).draft();
        // Prices are saved inside their offers, so they come back grouped.
        assertThat(back.rows(Table.BREAKS)).containsExactlyInAnyOrderElementsOf(draft.rows(Table.BREAKS));
        assertThat(back.withRows(Table.BREAKS, draft.rows(Table.BREAKS))).isEqualTo(draft);
    }

    @Property
    void theTemplateImportsAsNothing(@ForAll Language language) {
        for (String extension : List.of("xlsx", "csv")) {
            Loaded template = reopened(Draft.EMPTY, extension, language);
            assertThat(template.draft()).isEqualTo(Draft.EMPTY);
            assertThat(template.notes()).isEmpty();
        }
    }

    private Loaded reopened(Draft draft, String extension, Language language) {
        Path file = folder.resolve("instance." + extension);
        Language before = Texts.language();
        try {
            Texts.setLanguage(language);
            InstanceFiles.save(draft, file);
        } finally {
            Texts.setLanguage(before);
        }
        return InstanceFiles.open(List.of(file));
    }

    private static Row typedRow(Table table, Random random) {
        Row row = Row.empty(table);
        for (Field field : table.fields()) {
            List<String> texts =
                    field.isNumeric() ? TYPED : List.of("", "A", "B", NAMES.get(random.nextInt(NAMES.size())));
            row = row.with(field, texts.get(random.nextInt(texts.size())));
        }
        return row;
    }

    private static Instance instance(Random random) {
        List<Item> items = names(random).stream()
                .map(name -> new Item(name, number(random), number(random), cost(random), cost(random), limit(random)))
                .toList();
        List<Supplier> suppliers = names(random).stream().map(Supplier::new).toList();
        List<Offer> offers = new ArrayList<>();
        for (Item item : items) {
            for (Supplier supplier : suppliers.subList(random.nextInt(suppliers.size()), suppliers.size())) {
                List<PriceBreak> prices = Stream.generate(() -> number(random))
                        .distinct()
                        .limit(1 + random.nextInt(3))
                        .map(from -> new PriceBreak(from, random.nextInt(5) == 0 ? 0 : number(random)))
                        .toList();
                offers.add(new Offer(
                        item.name(),
                        supplier.name(),
                        cost(random),
                        prices,
                        List.of(Discount.values()).get(random.nextInt(2)),
                        random.nextInt(3)));
            }
        }
        if (random.nextBoolean()) {
            Collections.shuffle(offers, random);
        }
        List<Scenario> scenarios = names(random).stream()
                .filter(name -> !name.equals("bolt"))
                .skip(1)
                .map(name -> new Scenario(
                        name,
                        range(random),
                        range(random),
                        List.of(Defuzzifier.values()).get(random.nextInt(3))))
                .toList();
        return new Instance(
                names(random).get(0),
                random.nextBoolean() ? "" : "Taler",
                number(random),
                limit(random),
                limit(random),
                limit(random),
                items,
                suppliers,
                offers,
                scenarios);
    }

    private static List<String> names(Random random) {
        return random.ints(0, NAMES.size())
                .distinct()
                .limit(1 + random.nextInt(4))
                .mapToObj(NAMES::get)
                .toList();
    }

    private static double number(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> 1 + random.nextInt(2000);
            case 1 -> (1 + random.nextInt(20_000)) / 1000.0;
            default -> Math.pow(10, random.nextDouble(-9, 14));
        };
    }

    private static Double limit(Random random) {
        return random.nextBoolean() ? null : number(random);
    }

    private static Trapezoid range(Random random) {
        double[] corners =
                DoubleStream.generate(() -> number(random)).limit(4).sorted().toArray();
        return new Trapezoid(corners[0], corners[1], corners[2], corners[3]);
    }

    private static UncertainCost cost(Random random) {
        return random.nextInt(3) == 0
                ? UncertainCost.ZERO
                : new UncertainCost(number(random), random.nextBoolean() ? null : range(random));
    }
}
