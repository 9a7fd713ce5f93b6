package org.lotwise.ui.suppliers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Typing;

/** The offers, with each one's first price beside it, so that an offer without discounts is typed in one row. */
final class OfferSource extends DraftSource {
    private List<Row> indexed = List.of();
    private Map<OfferKey, Integer> firstBreaks = Map.of();

    OfferSource(Workspace workspace) {
        super(workspace, Table.OFFERS, Texts.get("page.suppliers.addOffer"));
    }

    @Override
    protected ResultTable.Column column(Field field) {
        return field == Field.PRICE ? ResultTable.Column.number("page.suppliers.basePrice") : super.column(field);
    }

    @Override
    protected Optional<Cell> cellOf(int row, Field field) {
        if (field != Field.PRICE) {
            return super.cellOf(row, field);
        }
        return row(row).map(offer -> firstBreaks(draft()).get(offer.offerKey()))
                .map(position -> new Cell(Field.PRICE, position));
    }

    @Override
    protected Draft store(Draft draft, Map<Cell, String> cells) {
        Draft stored = super.store(draft, cells);
        List<Row> breaks = new ArrayList<>(stored.rows(Table.BREAKS));
        Map<OfferKey, Integer> first = firstBreaks(stored);
        Map<OfferKey, Row> added = new LinkedHashMap<>();
        cells.forEach((cell, text) -> {
            OfferKey key = stored.rows(Table.OFFERS).get(cell.row()).offerKey();
            Integer position = first.get(key);
            if (cell.field() == Field.PRICE && position != null) {
                breaks.set(position, breaks.get(position).with(Field.PRICE, text));
            } else if (cell.field() == Field.PRICE && !text.isEmpty()) {
                added.put(
                        key,
                        Row.empty(Table.BREAKS)
                                .with(Field.BREAK_ITEM, key.item())
                                .with(Field.BREAK_SUPPLIER, key.supplier())
                                .with(Field.FROM, "0")
                                .with(Field.PRICE, text));
            }
        });
        breaks.addAll(added.values());
        if (cells.keySet().stream().anyMatch(cell -> cell.field() == Field.PACK_SIZE)) {
            dividePackPrices(stored, breaks);
        }
        return breaks.equals(stored.rows(Table.BREAKS)) ? stored : stored.withRows(Table.BREAKS, breaks);
    }

    /** A price such as 17.40/case waits in its cell until the pack size is there. */
    private static void dividePackPrices(Draft draft, List<Row> breaks) {
        Map<OfferKey, Double> packs = new HashMap<>();
        draft.rows(Table.OFFERS).forEach(offer -> packs.put(offer.offerKey(), offer.number(Field.PACK_SIZE)));
        breaks.replaceAll(row -> {
            double units = packs.getOrDefault(row.offerKey(), 0.0);
            return units > 0 && Double.isNaN(row.number(Field.PRICE))
                    ? Typing.packPrice(row.get(Field.PRICE))
                            .map(price -> row.with(Field.PRICE, Typing.cell(price / units)))
                            .orElse(row)
                    : row;
        });
    }

    /** For each offer, the position of its break with the lowest quantity. */
    private Map<OfferKey, Integer> firstBreaks(Draft draft) {
        List<Row> breaks = draft.rows(Table.BREAKS);
        if (!breaks.equals(indexed)) {
            Map<OfferKey, Integer> first = new HashMap<>();
            for (int i = 0; i < breaks.size(); i++) {
                first.merge(
                        breaks.get(i).offerKey(),
                        i,
                        (old, other) -> breaks.get(other).number(Field.FROM)
                                        < breaks.get(old).number(Field.FROM)
                                ? other
                                : old);
            }
            firstBreaks = first;
        }
        indexed = breaks;
        return firstBreaks;
    }
}
