package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/** Made-up price lists and exports in real layouts. Their right values are model-labelled. */
class ImportExamplesTest {
    /** What answers each file's question, so that its values are tested too. */
    private static final Map<String, String> ANSWERS = Map.of(
            "05-same-name-lcsc.csv",
            "--column A=code",
            "14-stock-quantity.csv",
            "--column Quantity=stock",
            "21-from-to-zh.csv",
            "--column G=price --column C=item",
            "19-quote-comparison.csv",
            "--answer columns=suppliers");

    @TempDir
    Path folder;

    static List<List<String>> examples() {
        return Examples.rows("imports/expected.csv");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isReadRightOrAskedAbout(List<String> example) {
        String[] names = example.get(0).split(" ", -1);
        String answer = ANSWERS.getOrDefault(names[0], "");
        Run run = convert("", names);
        boolean asks = example.get(1).equals("ask") || !answer.isEmpty();

        assertThat(run.status()).as(run.err()).isEqualTo(asks ? 2 : 0);
        if (asks || example.get(1).equals("warn")) {
            assertThat(run.err()).containsIgnoringCase(example.get(2));
        }
        if (!answer.isEmpty()) {
            assertThat(example.get(1)).isEqualTo("either");
            assertThat(convert(answer + " ", names).status()).isZero();
        }
        if (example.size() > 3 && !example.get(3).isEmpty()) {
            check(example.get(3));
        }
    }

    @Test
    void theCommandNamesTheOptionThatAnswers() {
        assertThat(convert("", "01-per-case.csv").err())
                .contains("row 2, column F", "24.00 for a case of 12 is 2.00 each", "--answer pack:Cider/North=N");
        assertThat(convert("--answer pack:Cider/North=12 ", "01-per-case.csv").status())
                .isZero();
        check("Cider/North 0:2 pack=12; Cider/South 0:2.2");
    }

    @ParameterizedTest
    @CsvSource({"12-tiers-as-dates.csv, F, G", "12-tiers-as-dates.xlsx, E, F"})
    void tiersThatBecameDatesCanBeRestored(String file, String first, String second) {
        assertThat(convert("", file).err()).contains("tier:" + first + "=1)", "tier:" + second + "=10)");
        convert("--answer tier:" + first + "=1 --answer tier:" + second + "=10 ", file);
        check("Oven/ 1:900 10:880 25:860 100:840");
    }

    @ParameterizedTest
    @CsvSource({"colour=red, The topics are", "pack=0, pack=12", "dates, day-first|month-first"})
    void aWrongAnswerIsRefused(String answer, String advice) {
        Run run = convert("--answer " + answer + " ", "01-per-case.csv");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource({"'', 1001", "'--names codes ', 1001", "'--names words ', Cola 330ml"})
    void itemsGoByTheirCodesUnlessWordsAreAskedFor(String option, String name) throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), "SKU,Description,Price\n1001,Cola 330ml,0.40\n");

        assertThat(Run.of("convert " + option + "{} -o {}", list, folder.resolve("out.json"))
                        .status())
                .isZero();
        assertThat(InstanceJson.open(folder.resolve("out.json")).draft().names(Field.ITEM_NAME))
                .containsExactly(name);
    }

    @ParameterizedTest
    @CsvSource({"SKU", "Vendor part no"})
    void aCodeStandsForItsItemsName(String header) throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.csv"),
                header
                        + ",Description,Demand,Holding cost,Supplier,Price\n1001,Cola,900,1,North,4\n1001,Cola,900,1,South,5\n");
        String command = "compare {} --names words --major-cost 40 --pin ";

        Run byCode = Run.of(command + "1001=South", list);

        assertThat(byCode.status()).as(byCode.err()).isZero();
        assertThat(byCode.out())
                .contains("South")
                .isEqualTo(Run.of(command + "Cola=South", list).out());
    }

    @ParameterizedTest
    @CsvSource({"prices, '', 340", "stock, 340, 0"})
    void theKindOfSheetSettlesWhatAQuantityIs(String kind, String stock, String from) throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), "Item,Supplier,Qty,Cost\nTea,North,340,4\n");

        Run run = Run.of("convert --sheet " + kind + " {} -o {}", list, folder.resolve("out.json"));

        assertThat(run.status()).as(run.err()).isZero();
        Draft draft = InstanceJson.open(folder.resolve("out.json")).draft();
        assertThat(draft.rows(Table.ITEMS).get(0).get(Field.STOCK)).isEqualTo(stock);
        assertThat(draft.rows(Table.BREAKS).get(0).get(Field.FROM)).isEqualTo(from);
    }

    private Run convert(String options, String... names) {
        Object[] files = Stream.concat(
                        Stream.of(names).map(name -> Examples.file("imports/" + name)),
                        Stream.of(folder.resolve("out.json")))
                .toArray();
        return Run.of("convert " + options + "{} ".repeat(names.length) + "-o {}", files);
    }

    /** "Crate/North 0:13 100:12 pack=6" is an offer, and "B-1 demand=240" a fact of an item. No other offer may be there. */
    private void check(String right) {
        Draft draft = InstanceJson.open(folder.resolve("out.json")).draft();
        List<Row> offers = new ArrayList<>();
        for (String fact : right.split("; ", -1)) {
            List<String> words = List.of(fact.split(" ", -1));
            String[] names = words.get(0).split("/", -1);
            Row item = only(
                    draft.rows(Table.ITEMS),
                    row -> (row.get(Field.ITEM_NAME) + " " + row.get(Field.CODE)).contains(names[0]));
            Row row = names.length == 1
                    ? item
                    : only(
                            draft.rows(Table.OFFERS),
                            offer -> offer.offerKey().item().equals(item.get(Field.ITEM_NAME))
                                    && offer.offerKey().supplier().contains(names[1]));
            if (names.length > 1) {
                offers.add(row);
                assertThat(draft.rows(Table.BREAKS).stream()
                                .filter(step -> step.offerKey().equals(row.offerKey()))
                                .map(step -> step.get(Field.FROM) + ":" + step.get(Field.PRICE)))
                        .containsExactlyElementsOf(words.stream()
                                .skip(1)
                                .filter(word -> word.contains(":"))
                                .toList());
            }
            Map.of("pack=", Field.PACK_SIZE, "lead=", Field.LEAD_TIME, "demand=", Field.DEMAND, "stock=", Field.STOCK)
                    .forEach((key, field) -> words.stream()
                            .filter(word -> word.startsWith(key))
                            .forEach(word -> assertThat(key + row.get(field)).isEqualTo(word)));
        }
        assertThat(draft.rows(Table.OFFERS)).containsExactlyInAnyOrderElementsOf(offers);
    }

    private static Row only(List<Row> rows, Predicate<Row> test) {
        List<Row> found = rows.stream().filter(test).toList();
        assertThat(found).as("among %s", rows).hasSize(1);
        return found.get(0);
    }
}
