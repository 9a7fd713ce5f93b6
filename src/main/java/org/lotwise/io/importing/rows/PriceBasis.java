package org.lotwise.io.importing.rows;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.values.UnitQuestions;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Finds that prices are for many units where no column says so: "All prices per 100" above a table, or "Price/M". */
final class PriceBasis {
    /** The trade writes C for a hundred and M for a thousand, but m is also a metre. */
    private static final Pattern ROMAN = Pattern.compile("(?:/|(?i:per)) ?([CM])\\b");

    private PriceBasis() {}

    /** The units that each price is for; 1 while the question is open. */
    static double of(SheetContext context, Header header, Layout layout, List<String> remarks) {
        List<Column> prices = layout.columns().stream()
                .filter(column -> column.role().isPrice() && column.unit().per() == 1)
                .toList();
        if (prices.isEmpty()) {
            return 1;
        }
        Matcher roman = ROMAN.matcher(prices.get(0).header());
        if (roman.find()) {
            return answered(
                    context, header, prices.get(0).header(), roman.group(1).equals("C") ? 100 : 1000);
        }
        Column first = prices.get(0);
        if (hasUnknownUnit(first) && !isUnitOfCounts(first, layout)) {
            return answered(
                    context,
                    header,
                    first.header(),
                    first.unit().number() > 1 ? first.unit().number() : UnitQuestions.EXAMPLE);
        }
        for (String remark : remarks) {
            Unit unit = Sense.PRICE.isIn(remark) ? Unit.of(Word.split(Texts.excerpt(remark))) : Unit.NONE;
            if (unit.per() >= 10 && unit.per() <= 10_000 && Math.log10(unit.per()) % 1 == 0) {
                return answered(context, header, remark, unit.per());
            }
        }
        return 1;
    }

    /** "Price (per ream)", "Price (gross of 144)", "Price (cwt)". */
    private static boolean hasUnknownUnit(Column price) {
        return price.unit().measure().isNone()
                && (!price.unknownPer().isEmpty()
                        || Cue.BULK_UNIT.isIn(price.header())
                        || (price.unit().number() > 1 && Cue.PACKED.isIn(price.header())));
    }

    /** "Demand (reams)" beside "Price (per ream)". */
    private static boolean isUnitOfCounts(Column price, Layout layout) {
        return layout.columns(Role.DEMAND, Role.STOCK, Role.PACK_SIZE).stream()
                .flatMap(count -> count.unit().unknown().stream())
                .anyMatch(word -> price.unit().unknown().stream()
                        .anyMatch(its -> word.text().startsWith(its.text())));
    }

    private static double answered(SheetContext context, Header header, String words, double likely) {
        String answer = context.questions().answer(Topic.PER);
        if (!answer.isEmpty()) {
            return Row.parse(answer);
        }
        context.questions()
                .ask(
                        Topic.PER,
                        () -> new Question(
                                context.place(header.row()),
                                Texts.get("ask.per", Texts.excerpt(words)),
                                List.of(
                                        Question.Answer.on(
                                                Topic.PER.id(),
                                                Numbers.canonical(likely),
                                                Texts.get("ask.per.units", likely, UnitQuestions.money(13 / likely))),
                                        Question.Answer.on(Topic.PER.id(), "1", Texts.get("ask.per.one"))),
                                Topic.PER.id()));
        return 1;
    }
}
