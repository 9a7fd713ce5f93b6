package org.lotwise.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.demand.History;
import org.lotwise.demand.History.Mark;
import org.lotwise.demand.HistoryText;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * An item's history: {@code {"from": "2026-01-05", "periodDays": 7, "used": [31, null, {"units": 40, "days": 9}]}}. An
 * element is an object where its period has a length of its own, or a mark.
 */
final class HistoryJson {
    private static final String FROM = "from";
    private static final String PERIOD_DAYS = "periodDays";
    private static final String PERIOD = "period";
    private static final String MONTH = "month";
    private static final String USED = "used";
    private static final String UNITS = "units";
    private static final String DAYS = "days";
    private static final List<String> ELEMENT_FIELDS = Stream.concat(
                    Stream.of(UNITS, DAYS), Arrays.stream(Mark.values()).map(Mark::id))
            .toList();

    private final JsonInput input;
    private final Map<Integer, Integer> ownDays = new HashMap<>();
    private final Map<Integer, Set<Mark>> marks = new HashMap<>();
    private final List<Integer> usualDays = new ArrayList<>();
    private double[] used = new double[64];
    private int count;
    private @Nullable LocalDate from;
    private boolean faulty;

    private HistoryJson(JsonInput input) {
        this.input = input;
    }

    /** The current value as a draft's cell; "" if it is empty or has a fault, which is then noted. */
    static String read(JsonInput input) throws IOException {
        return input.isObject() || input.isList() ? new HistoryJson(input).cell() : input.scalar();
    }

    static void write(History history, JsonGenerator json) throws IOException {
        int usual = HistoryText.usualDays(history);
        json.writeStartObject();
        json.writeStringField(FROM, history.from().toString());
        if (usual == HistoryText.MONTHS) {
            json.writeStringField(PERIOD, MONTH);
        } else {
            json.writeNumberField(PERIOD_DAYS, usual);
        }
        json.writeArrayFieldStart(USED);
        for (int at = 0; at < history.size(); at++) {
            boolean ownLength = !HistoryText.isUsual(history, at, usual);
            if (!ownLength && history.marks(at).isEmpty()) {
                figure(history.used(at), json);
                continue;
            }
            json.writeStartObject();
            json.writeFieldName(UNITS);
            figure(history.used(at), json);
            if (ownLength) {
                json.writeNumberField(DAYS, history.days(at));
            }
            for (Mark mark : Mark.values()) {
                if (history.marks(at).contains(mark)) {
                    json.writeBooleanField(mark.id(), true);
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void figure(double units, JsonGenerator json) throws IOException {
        if (Double.isNaN(units)) {
            json.writeNull();
        } else if (units == (long) units) {
            json.writeNumber((long) units);
        } else {
            json.writeNumber(Numbers.canonical(units));
        }
    }

    private String cell() throws IOException {
        faulty = !input.isObject();
        input.object(List.of(FROM, PERIOD_DAYS, PERIOD, USED), field -> {
            switch (field) {
                case FROM -> readFrom();
                case PERIOD_DAYS -> usualDays.add(days());
                case PERIOD -> readPeriod();
                default -> input.list(this::element);
            }
        });
        LocalDate first = from;
        if (faulty || count == 0) {
            return "";
        }
        if (first == null || usualDays.size() != 1) {
            input.fault("demand.json.incomplete");
            return "";
        }
        try {
            return HistoryCells.text(history(first, usualDays.get(0)));
        } catch (IllegalArgumentException e) {
            input.fault("model.verbatim", String.valueOf(e.getMessage()));
            return "";
        }
    }

    private History history(LocalDate first, int usual) {
        if (usual == HistoryText.MONTHS && first.getDayOfMonth() != 1 && !ownDays.containsKey(0)) {
            throw new IllegalArgumentException(Texts.get("demand.json.midMonth", first, first.withDayOfMonth(1)));
        }
        return HistoryText.history(first, usual, Arrays.copyOf(used, count), ownDays, marks);
    }

    private void readFrom() throws IOException {
        try {
            from = CellSyntax.date(input.scalar());
        } catch (InputException e) {
            fault("model.verbatim", String.valueOf(e.getMessage()));
        }
    }

    private void readPeriod() throws IOException {
        String period = input.scalar();
        usualDays.add(HistoryText.MONTHS);
        if (!period.equals(MONTH)) {
            fault("demand.json.period", Texts.excerpt(period));
        }
    }

    private void element() throws IOException {
        if (count == History.MOST_DAYS) {
            throw input.fatal("demand.tooLong", History.MOST_DAYS);
        }
        if (count == used.length) {
            used = Arrays.copyOf(used, 2 * count);
        }
        used[count] = input.isObject() ? Double.NaN : units();
        if (input.isObject()) {
            input.object(ELEMENT_FIELDS, field -> {
                switch (field) {
                    case UNITS -> used[count] = units();
                    case DAYS -> ownDays.put(count, days());
                    default -> readMark(field);
                }
            });
        }
        count++;
    }

    private void readMark(String id) throws IOException {
        String flag = input.scalar();
        if (flag.equals("true")) {
            Arrays.stream(Mark.values())
                    .filter(mark -> mark.id().equals(id))
                    .forEach(marks.computeIfAbsent(count, absent -> EnumSet.noneOf(Mark.class))::add);
        } else if (!flag.equals("false")) {
            fault("model.notAFlag", Texts.excerpt(flag));
        }
    }

    private double units() throws IOException {
        double units = input.number();
        if (Double.isNaN(units) && !input.isNull()) {
            String text = input.scalar();
            units = Row.parse(text);
            if (Double.isNaN(units)) {
                fault("demand.json.figure", Texts.excerpt(text));
            }
        }
        return units;
    }

    private int days() throws IOException {
        String text = input.scalar();
        double days = Row.parse(text);
        if (!(days >= 1 && days <= History.MOST_DAYS && days == Math.rint(days))) {
            fault("demand.json.days", Texts.excerpt(text), History.MOST_DAYS);
        }
        return (int) days;
    }

    /** One fault says enough about a history, which may have a thousand like it. */
    private void fault(String key, Object... arguments) {
        if (!faulty) {
            input.fault(key, arguments);
        }
        faulty = true;
    }
}
