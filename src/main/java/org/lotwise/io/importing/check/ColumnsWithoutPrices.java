package org.lotwise.io.importing.check;

import java.util.Optional;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Packing;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.question.Question;
import org.lotwise.model.draft.Field;

/** Asks about an unused column of a table in which no price was found. */
final class ColumnsWithoutPrices {
    private final TableFacts table;
    private final FirstRows rows;

    ColumnsWithoutPrices(TableFacts table) {
        this.table = table;
        rows = table.rows();
    }

    /** Amounts may be the prices or the demand that the table seems to lack, or more of its demand. */
    Optional<Question> question(Column column, boolean weighty) {
        Layout layout = table.layout();
        if (!rows.isNumeric(column)) {
            return layout.has(Role.DEMAND)
                            && !layout.has(Role.UNIT)
                            && rows.all(column, cell -> Packing.of(cell.text()).isKnown())
                            && rows.any(column, cell -> {
                                Packing unit = Packing.of(cell.text());
                                return unit.count() > 1 && unit.measure().equals(Packing.EACH);
                            })
                    ? table.ask(column, "ask.units", Role.UNIT, Role.IGNORED)
                    : rows.any(column, TermsBesidePrices::hasBreaks)
                            ? table.ask(column, "ask.breaksInCell", Role.IGNORED)
                            : Optional.empty();
        }
        if (rows.countsRows(column) || (!weighty && column.mentions("vague"))) {
            return Optional.empty();
        }
        if (column.mentions("demand")) {
            return layout.has(Role.MONTH_DEMAND)
                            || (layout.hasDemand() && rows.all(column, cell -> FirstRows.number(cell) % 1 > 0))
                    ? Optional.empty()
                    : layout.has(Role.SITE_DEMAND) || layout.has(Role.DEMAND)
                            ? table.ask(column, "ask.numbers", Role.SITE_DEMAND, Role.IGNORED)
                            : table.ask(column, "ask.numbers", Role.DEMAND, Role.SITE_DEMAND, Role.IGNORED);
        }
        boolean money = column.mentions("price") || column.mentions("cost");
        if (layout.has(Role.SUPPLIER) && (money || !layout.has(Role.of(Field.MINOR_COST)))) {
            return money || !weighty
                    ? table.ask(column, "ask.numbers", Role.PRICE, Role.PACK_PRICE, Role.IGNORED)
                    : Optional.empty();
        }
        return layout.describesItems()
                        && !layout.hasDemand()
                        && !layout.has(Role.STOCK)
                        && !weighty
                        && rows.any(
                                column,
                                cell -> FirstRows.number(cell) >= 50
                                        || cell.text().matches(".*[.,]\\d\\d"))
                ? table.ask(column, "ask.numbers", Role.DEMAND, Role.PRICE, Role.IGNORED)
                : Optional.empty();
    }
}
