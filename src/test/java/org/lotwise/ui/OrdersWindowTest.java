package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;

class OrdersWindowTest extends WindowTestBase {
    @Test
    void stockAndASuppliersTermsAreTypedAndShapeTheOrders() {
        open(Sample.CLASSROOM);
        clickOn("#columns-stock").clickOn(cell("#items", 0, 1));
        keys("150\t20\n");
        clickOn("#setting-stockDate");
        keys("2027/1/4\n");
        clickOn("#page-suppliers").clickOn("#terms").clickOn("#suppliers-deliveryDays");
        keys("wed\n");
        clickOn("#suppliers-deliveryFee");
        keys("12\n");
        clickOn(cell("#suppliers", 1, 0)).clickOn("#suppliers-excluded");

        clickOn("#page-orders").clickOn("#setting-horizonDays");
        keys("28\n");
        awaitText("#orders-summary", "Orders from 2027-01-04 to 2027-01-31");

        assertThat(column("#order-lines", 1)).isNotEmpty().allMatch(date -> date.startsWith("Wed"));
        assertThat(String.join(" ", words("#due-orders"))).contains("to arrive Wed 2027-01-06", "delivery 12.00");
        assertThat(words("#stock-chart")).contains("Safety stock");
    }
}
