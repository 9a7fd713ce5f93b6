package org.lotwise.io.importing.gather;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lotwise.io.Loaded;
import org.lotwise.io.table.Messages;
import org.lotwise.model.Limit;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Places;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** All that the tables of an import say, gathered by name into the tables of a draft. */
public final class Gathered {
    private final Messages messages;
    private final Currencies currencies = new Currencies();
    private final Names itemNames;
    private final Names supplierNames;
    private final Map<Table, GatheredRows> tables = new EnumMap<>(Table.class);
    private final Map<Field, Map<String, Integer>> positions = new EnumMap<>(Field.class);
    private final Map<String, SourceRow> mentionedItems = new LinkedHashMap<>();
    private final GatheredOffers offers;
    private final Map<String, Measure> measures = new HashMap<>();

    private int settingsTaken;

    private record Measure(String name, String place) {}

    /** Names and the currency are matched to those of a draft that is already open. */
    public Gathered(Draft open, Messages messages) {
        this.messages = messages;
        itemNames = Names.of(open.names(Field.ITEM_NAME));
        supplierNames = Names.of(open.names(Field.SUPPLIER_NAME));
        currencies.see(open.settings().get(Field.CURRENCY), () -> Texts.get("sheet.openInstance"), messages);
        offers = new GatheredOffers(messages);
    }

    public Currencies currencies() {
        return currencies;
    }

    public GatheredOffers offers() {
        return offers;
    }

    /** An item's name in its first spelling, unless it is to be taken exactly. */
    public String item(String written, boolean exactly, SourceRow origin) {
        String name = spelling(itemNames, written, exactly, origin);
        mentionedItems.putIfAbsent(name, origin);
        Limit.ITEMS.check(mentionedItems.size(), origin.source());
        return name;
    }

    /** Likewise a supplier's, who is added to the list. */
    public String supplier(String written, boolean exactly, SourceRow origin) {
        String name = spelling(supplierNames, written, exactly, origin);
        Limit.SUPPLIERS.check(rowOf(Field.SUPPLIER_NAME, name, origin) + 1L, origin.source());
        return name;
    }

    /** The position of the item, supplier or scenario with a name. It is added if it is new. */
    public int rowOf(Field nameField, String name, SourceRow origin) {
        Map<String, Integer> known = positions.computeIfAbsent(nameField, absent -> new HashMap<>());
        Integer index = known.get(name);
        if (index == null) {
            index = table(nameField.table()).add(Row.empty(nameField.table()).with(nameField, name), origin);
            known.put(name, index);
        }
        return index;
    }

    public void set(int index, Field field, String text, SourceRow origin, String subject) {
        table(field.table()).set(index, field, text, origin, subject, messages);
    }

    /** Fills a cell of the open order that a sheet's row stands for. */
    public void setOpenOrder(Field field, String text, SourceRow origin) {
        GatheredRows orders = table(Table.OPEN_ORDERS);
        int last = orders.rows().size() - 1;
        if (last < 0 || !orders.origin(last).equals(origin)) {
            last = orders.add(Row.empty(Table.OPEN_ORDERS), origin);
            Limit.OPEN_ORDERS.check(last + 1L, origin.source());
        }
        orders.replace(last, field, field == Field.OPEN_ITEM ? spelling(itemNames, text, false, origin) : text, origin);
    }

    /** The item of the open order that was added last; "?" if it names none. */
    public String latestOpenItem() {
        List<Row> orders = table(Table.OPEN_ORDERS).rows();
        String item = orders.get(orders.size() - 1).get(Field.OPEN_ITEM);
        return item.isEmpty() ? "?" : item;
    }

    /** How many settings have been given so far, repeats included. */
    public int settingsTaken() {
        return settingsTaken;
    }

    public void setting(Field field, String text, SourceRow origin) {
        settingsTaken++;
        if (field == Field.CURRENCY) {
            currencies.state(text, () -> origin.describe(field), messages);
        } else {
            if (table(Table.SETTINGS).rows().isEmpty()) {
                table(Table.SETTINGS).add(Row.empty(Table.SETTINGS), origin);
            }
            set(0, field, text, origin, "");
        }
    }

    /** Holds an item's demand, quantities and prices to one measure; with "" for the item, all volumes. */
    public void measure(String item, String measure, Supplier<String> place) {
        if (!measure.isEmpty()) {
            Measure first = measures.computeIfAbsent(item, absent -> new Measure(measure, place.get()));
            if (!first.name().equals(measure)) {
                messages.fault(place.get(), "sheet.mixedMeasures", measure, first.name(), first.place());
            }
        }
    }

    /** The draft. An item that only a price list names comes after the others, without a demand. */
    public Loaded finish(String files) {
        noteGaps();
        mentionedItems.forEach((name, origin) -> rowOf(Field.ITEM_NAME, name, origin));
        offers.finish(tables);
        Draft draft = Draft.EMPTY;
        for (Map.Entry<Table, GatheredRows> table : tables.entrySet()) {
            if (!table.getValue().rows().isEmpty()) {
                draft = draft.withRows(table.getKey(), table.getValue().rows());
            }
        }
        return new Loaded(
                draft.withSetting(Field.CURRENCY, currencies.label()), places(tables, files), messages.notes());
    }

    // Static, so that the places do not keep the indexes alive.
    private static Places places(Map<Table, GatheredRows> tables, String files) {
        return cell -> {
            GatheredRows rows = tables.get(cell.field().table());
            boolean absent = rows == null
                    || cell.row() >= rows.rows().size()
                    || (cell.field().table() == Table.SETTINGS
                            && rows.rows().get(0).get(cell.field()).isEmpty());
            return rows == null || absent ? files : rows.origin(cell).describe(cell.field());
        };
    }

    /** An empty volume or holding cost has a default, which would hide a slip where the other items have theirs. */
    private void noteGaps() {
        GatheredRows items = table(Table.ITEMS);
        Map<String, Predicate<Row>> gaps = new LinkedHashMap<>();
        gaps.put("sheet.noVolume", row -> row.get(Field.VOLUME).isEmpty());
        gaps.put(
                "sheet.noHoldingCost",
                row -> Stream.of(Field.HOLDING_COST, Field.HOLDING_COST_1, Field.HOLDING_RATE, Field.HOLDING_RATE_1)
                        .allMatch(field -> row.get(field).isEmpty()));
        gaps.forEach((key, lacks) -> {
            boolean someHaveIt = !items.rows().stream().allMatch(lacks);
            for (int i = 0; someHaveIt && i < items.rows().size(); i++) {
                Row row = items.rows().get(i);
                if (lacks.test(row)) {
                    messages.noteOnRow(items.origin(i).source(), items.origin(i).row(), key, row.get(Field.ITEM_NAME));
                }
            }
        });
    }

    private String spelling(Names names, String written, boolean exactly, SourceRow origin) {
        String name = exactly ? names.exactly(written) : names.resolve(written);
        if (!name.equals(written)) {
            messages.noteOnRow(origin.source(), origin.row(), "sheet.respelt", name);
        }
        return name;
    }

    private GatheredRows table(Table table) {
        return tables.computeIfAbsent(table, absent -> new GatheredRows());
    }
}
