package org.lotwise.io.importing.gather;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lotwise.io.Loaded;
import org.lotwise.io.importing.question.Questions;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.Messages;
import org.lotwise.model.Limit;
import org.lotwise.model.OfferKey;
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
    private final Identities identities;
    private final Questions questions;
    private final Names supplierNames;
    private final Map<Table, GatheredRows> tables = new EnumMap<>(Table.class);
    private final Map<Field, Map<String, Integer>> positions = new EnumMap<>(Field.class);
    private final Map<String, SourceRow> mentionedItems = new LinkedHashMap<>();
    private final Map<String, String> meantSuppliers = new HashMap<>();
    private final GatheredOffers offers;
    private final Measures measures;

    private final GatheredUse use = new GatheredUse();
    private final GatheredOrders orders = new GatheredOrders();
    private final Draft open;
    private final LocalDate today;
    private String dayOfCount = "";
    private int settingsTaken;

    /** Names and the currency are matched to those of a draft that is already open. */
    public Gathered(Draft open, Hindsight known, Questions questions, LocalDate today, Messages messages) {
        this.open = open;
        this.today = today;
        this.questions = questions;
        this.messages = messages;
        identities = new Identities(open, known, questions, messages);
        measures = new Measures(open, known.measures(), questions, messages);
        supplierNames = Names.of(open.names(Field.SUPPLIER_NAME));
        currencies.see(open.settings().get(Field.CURRENCY), () -> Texts.get("sheet.openInstance"), messages);
        offers = new GatheredOffers(open, today, messages);
    }

    public Currencies currencies() {
        return currencies;
    }

    public Questions questions() {
        return questions;
    }

    public Measures measures() {
        return measures;
    }

    /** Whether a supplier of this name has come up, or is in the open draft. */
    public boolean isSupplier(String name) {
        return supplierNames.find(name) != null;
    }

    /** What a further reading should know from the start. */
    public Hindsight hindsight() {
        return new Hindsight(
                identities.sharedNames(), identities.suppliersCodes(), measures.hindsight(), identities.namesOfCodes());
    }

    public GatheredOffers offers() {
        return offers;
    }

    /** The day that a title gives a count. A stock date that is stated outranks it. */
    public void dayOfCount(LocalDate day) {
        dayOfCount = day.toString();
    }

    /** The code that an item came with; its name if it had none. */
    public String codeOf(String item) {
        return identities.newCodes().getOrDefault(item, item);
    }

    public GatheredUse use() {
        return use;
    }

    public GatheredOrders orders() {
        return orders;
    }

    /** The names that a row's offer would have. Neither its item nor its supplier is added. */
    public OfferKey nameOnly(ItemLabel label, SourceRow origin) {
        return new OfferKey(identities.resolve(label, origin), supplierNames.resolve(meant(label.supplier())));
    }

    /** An item's name in its first spelling, unless it is to be taken exactly. */
    public String item(ItemLabel label, boolean exactly, SourceRow origin) {
        String name = exactly ? identities.exactly(label) : identities.resolve(label, origin);
        mentionedItems.putIfAbsent(name, origin);
        Limit.ITEMS.check(mentionedItems.size(), origin.source());
        return name;
    }

    /** Likewise a supplier's, who is added to the list. */
    public String supplier(String written, boolean exactly, SourceRow origin) {
        String name = spelling(supplierNames, meant(written), exactly, origin);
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

    /** Fills a cell of the order line or event that a sheet's row stands for. */
    public void setInOwnRow(Field field, String text, SourceRow origin) {
        GatheredRows orders = table(field.table());
        int last = orders.rows().size() - 1;
        if (last < 0 || !orders.origin(last).equals(origin)) {
            last = orders.add(Row.empty(field.table()), origin);
            field.table().limit().check(last + 1L, origin.source());
        }
        orders.replace(
                last,
                field,
                field == Field.OPEN_ITEM ? spelling(identities.names(), text, false, origin) : text,
                origin);
    }

    /** The item of the open order in a sheet's row; "?" if it names none. */
    public String latestOpenItem(SourceRow origin) {
        GatheredRows orders = table(Table.OPEN_ORDERS);
        int last = orders.rows().size() - 1;
        String item = last >= 0 && orders.origin(last).equals(origin)
                ? orders.rows().get(last).get(Field.OPEN_ITEM)
                : "";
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

    /** The draft. An item that only a price list names comes after the others, without a demand. */
    public Loaded finish(String files) {
        noteGaps();
        mentionedItems.forEach((name, origin) -> rowOf(Field.ITEM_NAME, name, origin));
        identities.newCodes().forEach((name, code) -> {
            SourceRow origin = mentionedItems.get(name);
            if (origin != null && itemRow(name, origin).get(Field.CODE).isEmpty()) {
                set(rowOf(Field.ITEM_NAME, name, origin), Field.CODE, code, origin, name);
            }
        });
        use.finish(this, table(Table.ITEMS));
        identities.askWhatIsOpen();
        measures.finish(name -> mentionedItems.containsKey(name)
                && Stream.of(Field.DEMAND, Field.HISTORY)
                        .anyMatch(field -> !itemRow(name, mentionedItems.get(name))
                                .get(field)
                                .isEmpty()));
        offers.finish(tables);
        // A later price may have brought in an offer of the open file.
        table(Table.OFFERS).rows().stream()
                .map(Row::offerKey)
                .filter(key -> !mentionedItems.containsKey(key.item())
                        || !positions
                                .getOrDefault(Field.SUPPLIER_NAME, Map.of())
                                .containsKey(key.supplier()))
                .toList()
                .forEach(key -> {
                    SourceRow origin = table(Table.OFFERS).origin(0);
                    rowOf(Field.ITEM_NAME, key.item(), origin);
                    rowOf(Field.SUPPLIER_NAME, key.supplier(), origin);
                });
        orders.finish(List.of(draft(), open), today, this::table, messages);
        Draft draft = draft();
        draft = draft.settings().get(Field.STOCK_DATE).isEmpty()
                ? draft.withSetting(Field.STOCK_DATE, dayOfCount)
                : draft;
        return new Loaded(
                draft.withSetting(Field.CURRENCY, currencies.label()), places(tables, files), messages.notes());
    }

    private Draft draft() {
        Draft draft = Draft.EMPTY;
        for (Map.Entry<Table, GatheredRows> table : tables.entrySet()) {
            draft = table.getValue().rows().isEmpty()
                    ? draft
                    : draft.withRows(table.getKey(), table.getValue().rows());
        }
        return draft;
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

    /** The open file's supplier whom the user, or the list's contents, have said a name to mean. */
    private String meant(String written) {
        return meantSuppliers.computeIfAbsent(
                written,
                absent -> Optional.of(questions.answer(Topic.SUPPLIER, written))
                        .filter(open.names(Field.SUPPLIER_NAME)::contains)
                        .orElse(written));
    }

    private String spelling(Names names, String written, boolean exactly, SourceRow origin) {
        String name = exactly ? names.exactly(written) : names.resolve(written);
        if (!name.equals(written)) {
            messages.noteOnRow(origin.source(), origin.row(), "sheet.respelt", name);
        }
        return name;
    }

    private Row itemRow(String name, SourceRow origin) {
        return table(Table.ITEMS).rows().get(rowOf(Field.ITEM_NAME, name, origin));
    }

    private GatheredRows table(Table table) {
        return tables.computeIfAbsent(table, absent -> new GatheredRows());
    }
}
