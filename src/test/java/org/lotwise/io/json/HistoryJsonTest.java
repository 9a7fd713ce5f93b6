package org.lotwise.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.demand.HistoryTest;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.Loaded;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.Usage;

class HistoryJsonTest {
    private static final String SATURDAYS =
            "{'from': '2026-01-05', 'periodDays': 1, 'used': [" + "1, 1, 1, 1, 1, 9, 0, ".repeat(8) + "null]}";

    @Test
    void aHistoryStandsInForTheDemand() {
        Loaded loaded = load("'history': " + SATURDAYS);
        Instance instance = loaded.review().require();
        Item item = instance.items().get(0);
        assertThat(item.demand()).isEqualTo(730);
        assertThat(Usage.on(item, LocalDate.of(2026, 3, 7))).isCloseTo(9, withinPercentage(1));
        assertThat(Draft.of(instance).names(Field.DEMAND)).isEmpty();
        assertThat(loaded.draft().formatVersion()).isEqualTo(3);
    }

    @Test
    void aTypedDemandWinsAndKeepsTheWeekdays() {
        Instance instance =
                load("'demand': 1460, 'history': " + SATURDAYS).review().require();
        assertThat(Usage.on(instance.items().get(0), LocalDate.of(2026, 3, 7))).isCloseTo(18, withinPercentage(1));
        assertThat(Draft.of(instance).names(Field.DEMAND)).containsExactly("1460");
    }

    @Test
    void theVariationIsTheItemsOwnElseItsHistorysElseThatOfAll() {
        Instance learnt = load("'history': " + SATURDAYS).review().require();
        Instance typed =
                load("'variation': 0.7, 'history': " + SATURDAYS).review().require();
        Instance young = load("'history': {'from': '2026-01-05', 'periodDays': 7, 'used': [5, 6]}")
                .review()
                .require();
        assertThat(learnt.outlook()
                        .withVariation(0.5)
                        .variationOf(learnt.items().get(0)))
                .isLessThan(0.2);
        assertThat(typed.outlook().variationOf(typed.items().get(0))).isEqualTo(0.7);
        assertThat(young.outlook().withVariation(0.9).variationOf(young.items().get(0)))
                .isEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'periodDays': 1, 'used': [1]}                                          | needs "from"
            {'from': '2026-01-01', 'used': [1]}                                     | "periodDays"
            {'from': '2026-01-01', 'periodDays': 7, 'period': 'month', 'used': [1]} | one of
            {'from': '2026-01-01', 'period': 'week', 'used': [1]}                   | “week” is no period
            {'from': '2026-01-15', 'period': 'month', 'used': [1]}                  | Start it on 2026-01-01
            {'from': '2026-01-01', 'periodDays': 0.5, 'used': [1]}                  | not “0.5”
            {'from': 'soon', 'periodDays': 1, 'used': [1]}                          | soon
            {'from': '2026-01-01', 'periodDays': 1, 'used': [1, 'many']}            | used[1]
            {'from': '2026-01-01', 'periodDays': 1, 'used': [1e300]}                | larger units
            {'from': '2026-01-01', 'periodDays': 3000, 'used': [1, 2]}              | ten years
            {'from': '2026-01-01', 'periodDays': 1, 'used': [{'unit': 1}]}          | units
            [1, 2, 3]                                                               | history
            """)
    void namesWhatIsWrong(String history, String words) {
        assertThatThrownBy(() -> load("'history': " + history))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("items[0]", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx", "csv"})
    void anyHistorySurvivesSaving(String extension, @TempDir Path folder) {
        Random random = new Random(3);
        List<Row> items = IntStream.range(0, 25)
                .mapToObj(at -> HistoryCells.with(
                        Row.empty(Table.ITEMS).with(Field.ITEM_NAME, "Item " + at), HistoryTest.any(random)))
                .toList();
        Path file = folder.resolve("shop." + extension);
        InstanceFiles.save(Draft.EMPTY.withRows(Table.ITEMS, items), file);
        assertThat(InstanceFiles.open(List.of(file)).draft().rows(Table.ITEMS)).isEqualTo(items);
    }

    private static Loaded load(String item) {
        String json = "{'majorCost': 10, 'items': [{'name': 'Buns', 'holdingCost': 1, " + item + "}],"
                + " 'suppliers': [{'name': 'Mill'}],"
                + " 'offers': [{'item': 'Buns', 'supplier': 'Mill', 'prices': [{'from': 0, 'price': 1}]}]}";
        return InstanceJson.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), "shop.json");
    }
}
