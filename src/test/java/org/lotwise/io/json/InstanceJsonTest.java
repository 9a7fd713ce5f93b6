package org.lotwise.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.UncertainCost;

class InstanceJsonTest {
    private static final String SOUND = """
            {"formatVersion": 1, "majorCost": 40,
             "items": [{"name": "Beans", "demand": 1200, "holdingCostRange": [2, 3, 4, 5]},
               {"name": "Milk", "demand": 0}],
             "suppliers": [{"name": "North"}],
             "offers": [{"item": "Beans", "supplier": "North", "minorCost": 6,
               "prices": [{"from": 100, "price": 13}, {"from": 0, "price": 14}]}]}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14}]}]}           | 1                  | line 7                       | cut short
            "demand": 1200    | "demnad": 1200     | line 2 (items[0].demnad)     | nearest known one is "demand"
            1200              | -1200              | line 2 (items[0].demand)     | -1200 is negative
            2, 3, 4, 5        | 2, 4, 3, 5         | items[0].holdingCostRange[2] | out of order
            2, 3, 4, 5        | 2, 3               | line 2                       | this one has 2
            Milk              | Beans              | line 3 (items[1].name)       | used twice; the first is at test.json, line 2
            "price": 13       | "price": "cheap"   | offers[0].prices[0].price    | "cheap" is not a number
            "price": 13       | "price": 1e999     | line 6                       | too large
            "formatVersion": 1| "formatVersion": 4 | line 1                       | has formatVersion 4
            "majorCost": 40   | "majorCost": 4, "majorCost": 5 | line 1           | given twice
            "item": "Beans"   | "item": "Baens"    | offers[0].item               | "Baens"
            [{"name": "North"}] | ["North"]        | line 4 (suppliers[0])        | An object in braces
            """)
    void aFaultIsNamedWithItsPlaceAndCause(String sound, String faulty, String place, String cause) {
        assertThatThrownBy(() -> read(SOUND.replace(sound, faulty), StandardCharsets.UTF_8))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("test.json", place, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndTheDefaultsAreUnderstood(String encoding) {
        Instance instance = read("\ufeff" + SOUND, Charset.forName(encoding));
        assertThat(instance.items().get(0))
                .isEqualTo(new Item(
                        "Beans", 1200, 1, new UncertainCost(3.5, new Trapezoid(2, 3, 4, 5)), UncertainCost.ZERO, null));
        assertThat(instance.offers())
                .containsExactly(Offer.of("Beans", "North", 6, new PriceBreak(0, 14), new PriceBreak(100, 13)));
    }

    @Test
    void limitsAreRefusedByName() {
        assertThatThrownBy(() -> read("{\"name\": " + "[".repeat(40), StandardCharsets.UTF_8))
                .hasMessageContaining("limit of 32 levels");
        assertThatThrownBy(() -> read("{\"suppliers\": [" + "{},".repeat(1001) + "]}", StandardCharsets.UTF_8))
                .hasMessageContaining("suppliers than the limit of 1,000");
        assertThatThrownBy(() -> read("{\"items\": [" + "{},".repeat(50_001) + "]}", StandardCharsets.UTF_8))
                .hasMessageContaining("items than the limit of 50,000");
    }

    private static Instance read(String text, Charset encoding) {
        return InstanceJson.parse(text.getBytes(encoding), "test.json").review().require();
    }

    @Test
    void aFaultNamesItsOfferAndABadRangeIsOneFault() {
        String json = """
     {"formatVersion": 1, "majorCost": 1, "items": [{"name": "Tea", "demand": 1, "holdingCost": 1}], "suppliers": [{"name": "North"}],
      "offers": [{"item": "Tea", "supplier": "North", "minorCostRange": [4, 3, 2, 1], "prices": [{"from": 0, "price": 1}]}]}
     """;
        assertThat(InstanceJson.parse(json.getBytes(StandardCharsets.UTF_8), "a.json")
                        .review()
                        .errors())
                .singleElement()
                .asString()
                .contains("offers[0].minorCostRange[1]", "\"Tea\" / \"North\"");
    }
}
