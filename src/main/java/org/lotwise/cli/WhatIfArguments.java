package org.lotwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lotwise.analysis.whatif.WhatIf;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import picocli.CommandLine.Option;

/** The options of "compare" that try changes to the data. */
final class WhatIfArguments {
    @Option(names = "--price", paramLabel = "SUPPLIER=PERCENT", descriptionKey = "cli.option.whatIf.price")
    List<String> prices = new ArrayList<>();

    @Option(names = "--demand", paramLabel = "[ITEM=]PERCENT", descriptionKey = "cli.option.whatIf.demand")
    List<String> demands = new ArrayList<>();

    @Option(names = "--drop", paramLabel = "SUPPLIER", descriptionKey = "cli.option.whatIf.drop")
    List<String> dropped = new ArrayList<>();

    @Option(names = "--pin", paramLabel = "ITEM=SUPPLIER", descriptionKey = "cli.option.whatIf.pin")
    List<String> pins = new ArrayList<>();

    @Option(names = "--fee", paramLabel = "SUPPLIER=FEE", descriptionKey = "cli.option.whatIf.fee")
    List<String> fees = new ArrayList<>();

    @Option(names = "--today", descriptionKey = "cli.option.whatIf.today")
    boolean today;

    /** The changes, whose names are all in the instance. */
    List<WhatIf> changes(Instance instance) {
        List<WhatIf> changes = new ArrayList<>();
        prices.forEach(text -> changes.add(of(WhatIf.Kind.PRICE, "SUPPLIER=PERCENT", text)));
        demands.forEach(
                text -> changes.add(of(WhatIf.Kind.DEMAND, "ITEM=PERCENT", text.contains("=") ? text : "=" + text)));
        dropped.forEach(name -> changes.add(new WhatIf(WhatIf.Kind.DROP, "", Row.tidy(name), 0)));
        pins.forEach(text -> changes.add(of(WhatIf.Kind.PIN, "ITEM=SUPPLIER", text)));
        fees.forEach(text -> changes.add(of(WhatIf.Kind.FEE, "SUPPLIER=FEE", text)));
        if (!changes.isEmpty()) {
            Draft draft = Draft.of(instance);
            UnaryOperator<String> item = ItemNames.asKnown(instance);
            UnaryOperator<String> supplier = Spelling.asKnown(draft.names(Field.SUPPLIER_NAME));
            changes.replaceAll(change -> new WhatIf(
                    change.kind(), item.apply(change.item()), supplier.apply(change.supplier()), change.amount()));
            changes.forEach(change -> change.appliedTo(draft));
        }
        return changes;
    }

    private static WhatIf of(WhatIf.Kind kind, String form, String text) {
        int at = text.lastIndexOf('=');
        if (at < 0) {
            throw new InputException(Texts.get("whatIf.badPair", "--" + kind.id(), form, Texts.excerpt(text)));
        }
        String name = Row.tidy(text.substring(0, at));
        String value = Row.tidy(text.substring(at + 1));
        if (kind == WhatIf.Kind.PIN) {
            return new WhatIf(kind, name, value, 0);
        }
        if (value.contains(",")) {
            Arguments.number(value.replace("%", "").replace("+", "")); // Refuses what reads both ways.
        }
        return WhatIf.typed(kind, kind.namesItem() ? name : "", kind.namesItem() ? "" : name, value, false);
    }
}
