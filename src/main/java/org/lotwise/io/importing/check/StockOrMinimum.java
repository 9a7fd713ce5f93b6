package org.lotwise.io.importing.check;

import java.util.List;
import java.util.Optional;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.importing.question.Question;
import org.lotwise.text.Texts;

/** A quantity beside a price is where that price starts. In a list of stock, the same words mean the stock or its reorder level. */
final class StockOrMinimum {
    private final TableFacts table;

    StockOrMinimum(TableFacts table) {
        this.table = table;
    }

    Optional<Question> question() {
        Layout layout = table.layout();
        Column from = layout.find(Role.FROM).orElse(null);
        Column price = table.price().orElse(null);
        FirstRows rows = table.rows();
        if (from != null && !from.isChosen() && hasUnknownRemark(from)) {
            return table.ask(from, "ask.quantityRemark", Role.FROM, Role.UP_TO, Role.STOCK, Role.IGNORED);
        }
        // Several quantities for one offer can only be its breaks.
        if (from == null
                || price == null
                || from.isChosen()
                || layout.pairs().size() > 1
                || !rows.any(from, cell -> FirstRows.number(cell) > 1)
                || rows.varies(from, table.offerKeys())) {
            return Optional.empty();
        }
        List<Column> others = table.header().columns().stream()
                .filter(column -> column.index() != from.index())
                .toList();
        boolean stockList =
                others.stream().anyMatch(column -> column.mentions("stock-keeping") && !column.is(Role.UP_TO))
                        || table.titles().stream().anyMatch(title -> Vocabulary.mentions("stock-list", title));
        if (Vocabulary.says("bare-quantity", from.header())
                && !layout.has(Role.STOCK)
                && (stockList || price.mentions("cost") || rows.any(from, cell -> !isRound(FirstRows.number(cell))))) {
            return Optional.of(table.question(
                    from,
                    "ask.stockOrMinimum",
                    List.of(minimum(from), table.as(from, Role.STOCK), table.as(from, Role.IGNORED))));
        }
        boolean levels =
                layout.has(Role.STOCK) || (stockList && others.stream().anyMatch(column -> column.is(Role.UP_TO)));
        if (levels && from.mentions("least") && !from.mentions("ordering")) {
            return Optional.of(
                    table.question(from, "ask.levelOrMinimum", List.of(minimum(from), table.as(from, Role.IGNORED))));
        }
        return Optional.empty();
    }

    /** A bare "Qty" with words in brackets that are neither a unit nor "from". */
    private static boolean hasUnknownRemark(Column from) {
        return Vocabulary.says("bare-quantity", from.header().replaceFirst("[(\\[（].*", ""))
                && !from.mentions("least")
                && !from.mentions("from")
                && !from.mentions("ordering")
                && from.unit().unknown().stream()
                        .anyMatch(word -> !Vocabulary.says("piece", word.text())
                                && !Vocabulary.says("single", word.text().replaceFirst("s$", "")));
    }

    private Question.Answer minimum(Column column) {
        return table.context().meaning(table.header(), column, Role.FROM, Texts.get("ask.minimum"));
    }

    /** Whether a supplier might start a price at it, as at 12, 250 or 1,000, and unlike at 340. */
    private static boolean isRound(double quantity) {
        double lead = quantity;
        while (lead >= 100 && lead % 10 == 0) {
            lead /= 10;
        }
        return !(lead > 6) || lead % 5 == 0 || lead % 6 == 0 || lead == 8 || lead == 144 || lead == 16;
    }
}
