package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;

class OrdersWindowTest extends WindowTestBase {
    @Test
    void stockAndASuppliersTermsAreTypedAndShapeTheOrders() {
        open(Sample.CLASSROOM);
        clickOn("#page-stock").clickOn(cell("#stock", 0, 1));
        keys("150\n");
        clickOn("#columns-details").clickOn(cell("#stock-details", 0, 4));
        keys("20\n");

        clickOn("#page-suppliers").clickOn("#terms").clickOn("#suppliers-deliveryDays");
        keys("wed\n");
        clickOn("#suppliers-deliveryFee");
        keys("12\n");
        clickOn(cell("#suppliers", 1, 0)).clickOn("#suppliers-excluded");

        clickOn("#page-orders").clickOn("#orders-later").clickOn("#setting-horizonDays");
        keys("28\n");
        awaitText("#orders-summary", "Orders from 2027-01-04 to 2027-01-31");

        assertThat(column("#schedule", 1)).isNotEmpty().allMatch(date -> date.startsWith("Wed"));
        clickOn("#orders-week");
        assertThat(String.join(" ", words("#week-orders"))).contains("Wed 2027-01-06", "12.00 for delivery");
        clickOn("#page-stock").clickOn(cell("#stock-details", 0, 0));
        assertThat(words("#stock-chart")).contains("Safety stock");
    }
}
