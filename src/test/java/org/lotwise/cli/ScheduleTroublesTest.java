package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lotwise.Examples;

/** Made-up weeks that go wrong, and what a sensible buyer would do in each. The answers are model-labelled. */
class ScheduleTroublesTest {
    @TempDir
    Path folder;

    enum Rules {
        STRICT(""),
        PRICED(" --shortage-rate 0.5");

        final String option;

        Rules(String option) {
            this.option = option;
        }
    }

    private record Line(String order, String delivery, String supplier, double quantity) {}

    private record Answer(JsonNode json) {
        List<Line> lines(String item) {
            return about(item, "lines").stream()
                    .map(line -> new Line(
                            line.get("order").asText(),
                            line.get("delivery").asText(),
                            line.get("supplier").asText(),
                            line.get("quantity").asDouble()))
                    .toList();
        }

        /** The item's one warning of a kind. */
        String warning(String item, String kind) {
            List<JsonNode> found = about(item, "warnings").stream()
                    .filter(warning -> warning.get("kind").asText().equals(kind))
                    .toList();
            assertThat(found).as(json.get("warnings").toString()).hasSize(1);
            return found.get(0).get("text").asText();
        }

        void suppliesInFull(String item) {
            assertThat(lines(item)).isNotEmpty();
            assertThat(about(item, "shortages")).isEmpty();
        }

        private List<JsonNode> about(String item, String list) {
            return StreamSupport.stream(json.get(list).spliterator(), false)
                    .filter(entry -> entry.get("item").asText().equals(item))
                    .toList();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLongLeadTimeDoesNotShrinkTheOrder(Rules rules) throws IOException {
        double economic = Math.sqrt(2 * 3000 * 3650 / (0.25 * 50));

        assertThat(schedule("long-lead-small-lot", rules).lines("Motor").get(0).quantity)
                .isCloseTo(economic, withinPercentage(3));
    }

    @ParameterizedTest
    @EnumSource
    void aLeadTimeOfOverHalfAYearIsOrderedToday(Rules rules) throws IOException {
        Answer answer = schedule("lead-beyond-horizon", rules);

        assertThat(answer.lines("Motor").get(0).order).isEqualTo("2027-01-04");
        assertThat(answer.warning("Motor", "runs-out-first")).contains("from 2027-07-13 to 2027-07-22", "10 units");
    }

    @ParameterizedTest
    @EnumSource
    void aHorizonThatHidesASupplierIsToldWithOneThatDoesNot(Rules rules) throws IOException {
        Path file = file("cheap-supplier-beyond-horizon");
        String warning = schedule(file, rules.option).warning("Motor", "horizon-too-short");
        String days = warning.replaceAll(".*Plan for (\\d+) days.*", "$1");

        assertThat(warning).contains("hides \"East\"", "on 2027-01-04");
        assertThat(schedule(file, rules.option + " --days " + days).lines("Motor"))
                .first()
                .extracting(Line::supplier, Line::order)
                .containsExactly("East", "2027-01-04");
    }

    @Test
    void oneEveningUnderTheSafetyStockBuysNothing() throws IOException {
        assertThat(schedule("safety-stock-dip-doubles-order", Rules.PRICED).lines("Pump"))
                .isEmpty();
    }

    @Test
    void anOrderThatIsADayLateIsHastenedAndNotDoubled() throws IOException {
        Answer answer = schedule("open-order-one-day-late", Rules.PRICED);

        assertThat(answer.lines("Pump")).isEmpty();
        assertThat(answer.warning("Pump", "hasten")).contains("due on 2027-01-15", "come by 2027-01-14");
    }

    @Test
    void aDaysGapIsNotBridgedAtTripleThePrice() throws IOException {
        Answer answer = schedule("one-day-gap-dear-minimum", Rules.PRICED);

        assertThat(answer.lines("Flour")).extracting(Line::supplier).containsOnly("East");
        assertThat(answer.warning("Flour", "gap")).contains("out of stock on 2027-01-21", "10 units");
    }

    @Test
    void tenYearsOfLabelsComeWithTheirReason() throws IOException {
        assertThat(schedule("ten-years-for-a-minimum", Rules.STRICT).warning("Labels", "large-line"))
                .contains("1,000 units", "10 years", "minimum value");
    }

    @Test
    void whatDoesNotPayToStockIsLeftOutUntilItIsWantedAnyway() throws IOException {
        Answer plain = schedule("ten-years-for-a-minimum", Rules.PRICED);
        Answer anyway = schedule(
                changed(
                        "ten-years-for-a-minimum",
                        "\"formatVersion\": 2",
                        "\"formatVersion\": 3, \"shortageRate\": 0.5",
                        "\"name\": \"Labels\"",
                        "\"name\": \"Labels\", \"alwaysStocked\": true"),
                "");

        assertThat(plain.lines("Labels")).isEmpty();
        assertThat(plain.warning("Labels", "not-worth-stocking"))
                .contains("does not pay", "1,000 units, or 10 years")
                .endsWith("mark it as always stocked.");
        anyway.suppliesInFull("Labels");
        assertThat(anyway.warning("Labels", "large-line")).contains("10 years", "minimum value");
    }

    /** A week's limes are worth 10, as is a delivery, so they come only with the flour. */
    @Test
    void anItemThatRunsOutAgainAndAgainIsToldAsSuch() throws IOException {
        Answer plain = schedule(file("limes"), "");
        Answer anyway = schedule(changed("limes", "\"maxCycleDays\"", "\"alwaysStocked\": true, \"maxCycleDays\""), "");

        assertThat(plain.lines("Limes")).isNotEmpty();
        assertThat(plain.warning("Limes", "not-worth-stocking"))
                .containsPattern("again and again, and [2-7]\\d% of its use");
        anyway.suppliesInFull("Limes");
    }

    @Test
    void aSeasonsEndBlocksNothing() throws IOException {
        Answer answer = schedule("season-end-shelf-life", Rules.PRICED);

        answer.suppliesInFull("Flour");
        assertThat(answer.lines("Stollen").stream().mapToDouble(Line::quantity).sum() + 100)
                .as("the use from 8 November to the year's end")
                .isCloseTo(400 * 23 / 30.0 + 800, withinPercentage(0.2));
    }

    @Test
    void aClosureInDecemberLeavesJulysOrders() throws IOException {
        Answer answer = schedule("closure-months-ahead", Rules.PRICED);

        answer.suppliesInFull("Flour");
        assertThat(answer.lines("Milk").get(0).delivery).isLessThanOrEqualTo("2027-07-10");
        assertThat(answer.warning("Milk", "cannot-be-supplied"))
                .contains("Nothing can be delivered from 2027-12-23", "7 days");
    }

    @Test
    void aSafetyStockComesBackInFullLoads() throws IOException {
        assertThat(schedule("below-safety-with-capacity", Rules.PRICED).lines("Flour"))
                .startsWith(
                        new Line("2027-01-04", "2027-01-06", "North", 200),
                        new Line("2027-01-05", "2027-01-07", "North", 200));
    }

    @Test
    void aPackThatOutlastsTheShelfLifeIsFlaggedWithAFixThatWorks() throws IOException {
        Answer answer = schedule("pack-beyond-shelf-life", Rules.PRICED);
        String days = answer.warning("Cream", "cannot-be-supplied").replaceAll(".*shelf life to (\\d+) days.*", "$1");

        answer.suppliesInFull("Flour");
        schedule(
                        changed("pack-beyond-shelf-life", "\"maxCycleDays\": 14", "\"maxCycleDays\": " + days),
                        " --shortage-rate 20 --days 60")
                .suppliesInFull("Cream");
    }

    @Test
    void aMinimumOutOfReachIsFlaggedWithAFixThatWorks() throws IOException {
        Answer answer = schedule("minimum-value-unreachable", Rules.PRICED);
        String value = answer.warning("Yeast", "cannot-be-supplied").replaceAll(".*a minimum of (\\d+)\\..*", "$1");

        answer.suppliesInFull("Flour");
        schedule(
                        changed(
                                "minimum-value-unreachable",
                                "\"minimumOrderValue\": 100",
                                "\"minimumOrderValue\": " + value),
                        " --shortage-rate 20 --days 60")
                .suppliesInFull("Yeast");
    }

    @Test
    void aNegativeStockIsTakenAsNone() throws IOException {
        Answer answer = schedule("negative-stock", Rules.PRICED);

        assertThat(answer.warning("Salt", "negative-stock")).contains("is -4", "taken as 0");
        assertThat(answer.lines("Salt").get(0).order).isEqualTo("2027-01-04");
    }

    @Test
    void anItemWithoutAnOfferLeavesTheOthersPlanned() throws IOException {
        Answer answer = schedule("stocked-item-without-offer", Rules.PRICED);

        answer.suppliesInFull("Flour");
        assertThat(answer.warning("Salt", "no-offer")).contains("Add a supplier");
    }

    @ParameterizedTest
    @EnumSource
    void anOverdueOrderIsNotCountedOn(Rules rules) throws IOException {
        Answer answer = schedule("overdue-order", rules);

        assertThat(answer.warning("Flour", "overdue")).contains("PO-7", "95 days", "lasts 2 days");
        answer.suppliesInFull("Flour");
    }

    @ParameterizedTest
    @EnumSource
    void stockThatWillExpireIsTold(Rules rules) throws IOException {
        Answer answer = schedule("stock-outlasts-shelf-life", rules);

        assertThat(answer.warning("Milk", "expires")).contains("300 units", "10 days", "2027-01-14");
        assertThat(answer.lines("Milk").get(0).delivery.compareTo("2027-01-14") <= 0)
                .isEqualTo(rules == Rules.PRICED);
    }

    @ParameterizedTest
    @EnumSource
    void anOldCountIsToldAndGivesNoOrderForAPastDay(Rules rules) throws IOException {
        LocalDate counted = LocalDate.now(ZoneId.systemDefault()).minusDays(70);
        Path due = Files.createDirectory(folder.resolve("due"));

        Run run = Run.of(
                "schedule {} --due {} --json" + rules.option,
                changed("old-count", "2026-11-02", counted.toString()),
                due);

        assertThat(new Answer(run.json()).warning("", "old-count")).contains(counted + ", 70 days ago");
        assertThat(new Answer(run.json()).lines("Flour")).isNotEmpty();
        assertThat(due).isEmptyDirectory();
    }

    @Test
    void aSpareIsBoughtUpToItsSafetyStock() throws IOException {
        assertThat(schedule("spare-with-safety-stock", Rules.PRICED).lines("Spare fuse"))
                .containsExactly(new Line("2027-01-04", "2027-01-06", "North", 5));
        assertThat(schedule("spare-with-safety-stock", Rules.STRICT).warning("Spare fuse", "spare-not-planned"))
                .contains("Put a price on running short");
    }

    private static Path file(String name) {
        return Examples.file("troubles/" + name + ".json");
    }

    /** A copy, with each text replaced by the one after it. */
    private Path changed(String name, String... pairs) throws IOException {
        String text = Files.readString(file(name));
        for (int at = 0; at < pairs.length; at += 2) {
            assertThat(text).contains(pairs[at]);
            text = text.replace(pairs[at], pairs[at + 1]);
        }
        return Files.writeString(folder.resolve(name + ".json"), text);
    }

    private static Answer schedule(String name, Rules rules) throws IOException {
        return schedule(file(name), rules.option);
    }

    private static Answer schedule(Path file, String options) throws IOException {
        Run run = Run.of("schedule {} --json --gap 0.002" + options, file);
        assertThat(run.status()).as(run.err()).isZero();
        return new Answer(run.json());
    }
}
