package org.lotwise.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.Examples;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.io.json.InstanceJson;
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
import org.lotwise.model.draft.Table;

/** Files of each format version, which are never to be edited: every later Lotwise must open them. */
class FrozenFormatTest {
    private static final String TEA = "=茶, \"green\"";
    private static final Instance EVERY_FIELD = new Instance(
            "Every field (made-up figures)",
            "EUR",
            40,
            900.0,
            5000.5,
            7.0,
            List.of(
                    new Item(
                            "007",
                            1200,
                            2,
                            new UncertainCost(3, new Trapezoid(2.5, 2.8, 3.4, 4)),
                            new UncertainCost(0.2, new Trapezoid(0.1, 0.15, 0.25, 0.3)),
                            90.0),
                    Item.of(TEA, 300.125, 1, 0)),
            List.of(new Supplier("Idle"), new Supplier("North"), new Supplier("-Süd")),
            List.of(
                    Offer.of(TEA, "-Süd", 0, new PriceBreak(10, 1.125)),
                    new Offer(
                            "007",
                            "North",
                            new UncertainCost(6, new Trapezoid(5, 5.5, 7, 9)),
                            List.of(new PriceBreak(0, 14), new PriceBreak(100, 13.2)),
                            Discount.INCREMENTAL,
                            3)),
            List.of(new Scenario(
                    "dear storage",
                    new Trapezoid(1, 1.2, 1.5, 2),
                    new Trapezoid(0.5, 1, 1, 1.5),
                    Defuzzifier.SIGNED_DISTANCE)));

    @ParameterizedTest
    @ValueSource(strings = {"every-field.json", "every-field.xlsx", "every-field-zh.xlsx", "saved-by-libreoffice.xlsx"})
    void opensToTheSameInstance(String file) {
        Loaded loaded = InstanceFiles.open(List.of(Examples.file("format-1/" + file)));
        assertThat(loaded.review().require()).isEqualTo(EVERY_FIELD);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aVersionsFrozenFileHasEveryFieldOfItAndIsSavedAsThatVersion(int version) throws IOException {
        Draft draft = InstanceJson.open(Examples.file("format-" + version + "/every-field.json"))
                .draft();
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        InstanceJson.write(draft, saved);

        assertThat(Field.values())
                .allMatch(field -> draft.names(field).isEmpty() == (field.spec().formatVersion() > version));
        assertThat(new ObjectMapper().readTree(saved.toByteArray()))
                .isEqualTo(new ObjectMapper()
                        .readTree(Examples.file("format-" + version + "/every-field.json")
                                .toFile()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-field.xlsx", "every-field-zh.xlsx", "every-field.csv"})
    void aSheetOfVersion2HoldsWhatItsJsonDoes(String file) {
        Draft json =
                InstanceJson.open(Examples.file("format-2/every-field.json")).draft();
        Draft sheet =
                InstanceFiles.open(List.of(Examples.file("format-2/" + file))).draft();
        for (Table table : Table.values()) {
            assertThat(sheet.rows(table)).containsExactlyInAnyOrderElementsOf(json.rows(table));
        }
    }
}
