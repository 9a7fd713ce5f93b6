package org.lotwise.io.importing.columns;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderRulesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Used per month => demand
            Avg weekly usage => demand
            On order => on-order
            Preferred vendor => supplier
            Qty on hand => stock
            Min stock => safety-stock
            Our cost => price
            Bottles per case => pack-size
            Hauptlieferant => supplier
            Délai de livraison => lead-time
            Precio de compra => price
            最小起订量 => minimum-order
            Selling price => ignore
            Reorder qty => ignore
            Stock value => ignore
            Supplier email => ignore
            """)
    void aHeaderClaimsItsRoleByItself(String header, String role) {
        assertThat(Column.of(0, header).role().id()).isEqualTo(role);
    }

    @Test
    void aQuantityIsWhatItsSheetCounts() {
        Column quantity = Column.of(0, "Qty");

        assertThat(HeaderRules.claims(quantity, SheetKind.PRICES))
                .extracting(Column::role)
                .containsExactly(Role.FROM);
        assertThat(HeaderRules.claims(quantity, SheetKind.HISTORY))
                .extracting(Column::role)
                .containsExactly(Role.DEMAND);
        assertThat(HeaderRules.claims(quantity, SheetKind.ORDERS))
                .extracting(Column::role)
                .containsExactly(Role.ON_ORDER);
    }
}
