package org.lotwise.io.importing.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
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
        Sample rows = table.rows();
        if (from != null && !from.isChosen() && hasUnknownRemark(from)) {
            return table.ask(from, "ask.quantityRemark", Role.FROM, Role.UP_TO, Role.STOCK, Role.IGNORED);
        }
        // Several quantities for one offer can only be its breaks.
        if (from == null
                || price == null
                || from.isChosen()
                || layout.pairs().size() > 1
                || !rows.any(from, cell -> Sample.number(cell) > 1)
                || rows.varies(from, table.offerKeys())) {
            return Optional.empty();
        }
        boolean stockList = layout.columns().stream()
                .anyMatch(column -> column.has(Sense.PLACE, Sense.BIN, Sense.TARGET)
                        || (column.has(Sense.MAXIMUM) && !column.has(Sense.QUANTITY)));
        if (isBare(from)
                && !layout.has(Role.STOCK)
                && !table.isOfToldKind()
                && (stockList || price.has(Sense.COST) || rows.any(from, cell -> !isRound(Sample.number(cell))))) {
            return Optional.of(table.question(
                    from,
                    "ask.stockOrMinimum",
                    List.of(minimum(from), table.as(from, Role.STOCK), table.as(from, Role.IGNORED))));
        }
        return layout.has(Role.STOCK) && from.has(Sense.MINIMUM) && !from.has(Sense.ORDER, Sense.BUYING)
                ? Optional.of(table.question(
                        from,
                        "ask.levelOrMinimum",
                        List.of(minimum(from), table.as(from, Role.SAFETY_STOCK), table.as(from, Role.IGNORED))))
                : Optional.empty();
    }

    private static boolean isBare(Column from) {
        return Set.of(Sense.QUANTITY).equals(from.wording().senses());
    }

    /** A bare "Qty" with words in brackets that are neither a unit nor "from". */
    private static boolean hasUnknownRemark(Column from) {
        return isBare(from)
                && !from.has(Sense.MINIMUM, Sense.FROM, Sense.ORDER)
                && from.unit().unknown().stream()
                        .anyMatch(word -> !word.is(Cue.PIECE)
                                && !Cue.SINGLE.is(word.text().replaceFirst("s$", "")));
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
