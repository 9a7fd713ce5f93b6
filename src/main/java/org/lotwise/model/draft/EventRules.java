package org.lotwise.model.draft;

import java.time.LocalDate;
import org.lotwise.model.Event;

/** Checks that a row of events has the cells that its kind needs, and none that its kind would ignore. */
final class EventRules {
    private final RowReader reader;
    private final Findings findings;

    private EventRules(RowReader reader, Findings findings) {
        this.reader = reader;
        this.findings = findings;
    }

    static void check(RowReader reader, RecordBinding<Event>.Values values, Findings findings) {
        EventRules rules = new EventRules(reader, findings);
        Object kind = values.get(Field.EVENT_KIND);
        if (kind == Event.Kind.USE) {
            rules.needs("model.event.needsItem", Field.EVENT_ITEM);
            rules.needs("model.event.needsDate", Field.EVENT_FROM);
            rules.needs("model.event.needsQuantity", Field.EVENT_QUANTITY);
            rules.ignores("model.event.notAPrice", Field.EVENT_CHANGE);
        } else {
            rules.needs("model.event.needsSupplier", Field.EVENT_SUPPLIER, Field.EVENT_ITEM);
            rules.ignores("model.event.notUse", Field.EVENT_QUANTITY);
            if (kind == Event.Kind.PRICE) {
                rules.needs("model.event.needsChange", Field.EVENT_CHANGE);
            } else {
                rules.needs("model.event.needsDate", Field.EVENT_FROM, Field.EVENT_TO);
                rules.ignores("model.event.notAPrice", Field.EVENT_CHANGE);
            }
        }
        if (values.get(Field.EVENT_FROM) instanceof LocalDate from
                && values.get(Field.EVENT_TO) instanceof LocalDate to
                && to.isBefore(from)) {
            findings.error(reader.cell(Field.EVENT_TO), "model.event.endsFirst", to, from);
        }
    }

    private void needs(String key, Field... oneOf) {
        for (Field field : oneOf) {
            if (!reader.row().get(field).isEmpty()) {
                return;
            }
        }
        findings.gap(reader.cell(oneOf[0]), key);
    }

    private void ignores(String key, Field field) {
        if (!reader.row().get(field).isEmpty()) {
            findings.warn(reader.cell(field), key);
        }
    }
}
