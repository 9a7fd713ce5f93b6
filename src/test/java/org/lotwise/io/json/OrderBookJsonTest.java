package org.lotwise.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Loaded;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Review;

class OrderBookJsonTest {
    private static final String FILE = """
            {"formatVersion": 3, "majorCost": 5, "stockDate": "2027-01-04",
             "items": [{"name": "Beans", "demand": 700, "holdingCost": 1}, {"name": "Tea", "demand": 70, "holdingCost": 1}],
             "suppliers": [{"name": "North", "leadTimeDays": 3}],
             "offers": [{"item": "Beans", "supplier": "North", "prices": [{"from": 0, "price": 17}]},
                        {"item": "Tea", "supplier": "North", "leadTimeDays": 0, "prices": [{"from": 0, "price": 4}]}],
             %s
             "orders": [{"lines": [{"item": "Tea", "quantity": 5, "received": 5},
                                   {"item": "Beans", "quantity": 60, "packSize": 6, "unitPrice": 16.8, "received": %s}],
                         "number": "PO-1", "supplier": "North", "status": "placed", "due": "2027-01-07"}]}
            """;
    private static final String REPEAT = """
            "openOrders": [{"item": "Beans", "quantity": %s, "date": "2027-01-07", "supplier": "North", "number": "PO-1"}],""";

    @Test
    void whatIsOutstandingIsListedForProgramsAndCountedOnce() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        InstanceJson.write(parse("", "24").draft(), saved);
        Loaded again = InstanceJson.parse(saved.toByteArray(), "again.json");

        assertThat(new ObjectMapper()
                        .readTree(saved.toByteArray())
                        .at("/openOrders/0/quantity")
                        .asInt())
                .isEqualTo(36);
        assertThat(again.review().require().openOrders())
                .extracting(OpenOrder::quantity)
                .containsExactly(36.0);
        assertThat(again.draft()).isEqualTo(parse("", "24").draft());
    }

    @Test
    void aRepeatWithItsDateWrittenAnotherWayIsStillARepeat() {
        String repeat = REPEAT.formatted("36").replace("2027-01-07", "7 Jan 2027");

        assertThat(repeat).contains("7 Jan");
        assertThat(parse(repeat, "24").draft()).isEqualTo(parse("", "24").draft());
    }

    @Test
    void anOpenOrderThatContradictsTheBookIsWarnedOfAndNotCounted() {
        Review review = parse(REPEAT.formatted("60"), "24").review();

        assertThat(review.require().openOrders())
                .extracting(OpenOrder::quantity)
                .containsExactly(36.0);
        assertThat(review.warnings()).singleElement().asString().contains("openOrders[0].number", "The book counts");
    }

    @Test
    void aFaultInALineIsNamedByItsOrderAndLine() {
        assertThat(parse("", "\"some\"").review().errors())
                .singleElement()
                .asString()
                .contains("line 8", "orders[0].lines[1].received", "some");
    }

    @Test
    void anOfferWithoutALeadTimeHasItsSuppliersAndAZeroStaysZero() {
        Draft throughTheRecords = Draft.of(parse("", "24").review().require());

        assertThat(Review.of(throughTheRecords).require().offers())
                .extracting(Offer::leadTimeDays)
                .containsExactly(3.0, 0.0);
    }

    private static Loaded parse(String openOrders, String received) {
        return InstanceJson.parse(FILE.formatted(openOrders, received).getBytes(StandardCharsets.UTF_8), "shop.json");
    }
}
