package org.lotwise.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;

/** Writes a draft as an instance file. Empty cells and empty rows are left out. */
final class InstanceWriter {
    private static final Pattern JSON_NUMBER =
            Pattern.compile("-?(0|[1-9]\\d{0,400})(\\.\\d{1,400})?([eE][-+]?\\d{1,4})?");

    private final JsonGenerator json;
    private final Matcher number = JSON_NUMBER.matcher("");
    private final Draft draft;

    InstanceWriter(JsonGenerator json, Draft draft) {
        this.json = json;
        this.draft = draft;
    }

    void write() throws IOException {
        json.writeStartObject();
        json.writeNumberField(InstanceJson.VERSION_FIELD, draft.formatVersion());
        cells(draft.settings(), Table.SETTINGS.fields());
        list(Table.ITEMS.id(), filled(Table.ITEMS), Table.ITEMS.fields());
        list(Table.SUPPLIERS.id(), filled(Table.SUPPLIERS), Table.SUPPLIERS.fields());
        Map<OfferKey, List<Row>> prices = filled(Table.BREAKS).stream()
                .collect(Collectors.groupingBy(Row::offerKey, LinkedHashMap::new, Collectors.toList()));
        json.writeArrayFieldStart(Table.OFFERS.id());
        for (Row offer : filled(Table.OFFERS)) {
            json.writeStartObject();
            cells(offer, Table.OFFERS.fields());
            list(
                    Table.BREAKS.id(),
                    Objects.requireNonNullElse(prices.remove(offer.offerKey()), List.of()),
                    List.of(Field.FROM, Field.PRICE));
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!prices.isEmpty()) {
            list(
                    InstanceJson.LOOSE_PRICES,
                    prices.values().stream().flatMap(List::stream).toList(),
                    Table.BREAKS.fields());
        }
        listIfAny(Table.SCENARIOS, filled(Table.SCENARIOS));
        listIfAny(
                Table.OPEN_ORDERS,
                Stream.concat(filled(Table.OPEN_ORDERS).stream(), OrderRows.asOpenOrders(draft).stream())
                        .toList());
        listIfAny(Table.EVENTS, filled(Table.EVENTS));
        if (!filled(Table.ORDERS).isEmpty()) {
            orders();
        }
        listIfAny(Table.SUGGESTED_LINES, filled(Table.SUGGESTED_LINES));
        json.writeEndObject();
    }

    private void orders() throws IOException {
        json.writeArrayFieldStart(Table.ORDERS.id());
        for (List<Integer> group : OrderRows.groups(draft)) {
            List<Row> rows = group.stream().map(draft.rows(Table.ORDERS)::get).toList();
            json.writeStartObject();
            cells(rows.get(0), OrderRows.HEAD);
            list(
                    InstanceJson.ORDER_LINES,
                    rows.stream().filter(OrderRows::hasLine).toList(),
                    OrderRows.LINE);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void listIfAny(Table table, List<Row> rows) throws IOException {
        if (!rows.isEmpty()) {
            list(table.id(), rows, table.fields());
        }
    }

    private List<Row> filled(Table table) {
        return draft.rows(table).stream().filter(row -> !row.isEmpty()).toList();
    }

    private void list(String name, List<Row> rows, List<Field> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (Row row : rows) {
            json.writeStartObject();
            cells(row, fields);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void cells(Row row, List<Field> fields) throws IOException {
        for (Field field : fields) {
            RangeField range = RangeField.of(field).orElse(null);
            if (range == null && !row.get(field).isEmpty()) {
                json.writeFieldName(field.id());
                value(row, field);
            } else if (range != null && range.corners().get(0) == field && !row.isBlank(range)) {
                json.writeArrayFieldStart(field.id());
                for (Field corner : range.corners()) {
                    value(row, corner);
                }
                json.writeEndArray();
            }
        }
    }

    private void value(Row row, Field field) throws IOException {
        String text = row.get(field);
        if (text.isEmpty()) {
            json.writeNull();
        } else if (field.isNumeric() && number.reset(text).matches()) {
            json.writeNumber(text);
        } else if (field == Field.HISTORY && HistoryCells.of(row).isPresent()) {
            HistoryJson.write(HistoryCells.of(row).orElseThrow(), json);
        } else if (CellSyntax.covers(field.kind())) {
            structured(field.kind(), text);
        } else {
            json.writeString(text);
        }
    }

    private void structured(Field.Kind kind, String text) throws IOException {
        Optional<List<Object>> elements = CellSyntax.elements(kind, text);
        boolean list = elements.isPresent() && CellSyntax.isList(kind);
        if (list) {
            json.writeStartArray();
        }
        for (Object element : elements.orElse(List.of(text))) {
            if (element instanceof Double number) {
                json.writeNumber(Numbers.canonical(number));
            } else if (element instanceof Boolean flag) {
                json.writeBoolean(flag);
            } else {
                json.writeString(element.toString());
            }
        }
        if (list) {
            json.writeEndArray();
        }
    }
}
