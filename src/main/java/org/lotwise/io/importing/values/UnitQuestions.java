package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;

/** The questions about packs and units, each with a worked row. */
public final class UnitQuestions {
    /** A case size to work an example with. */
    public static final int EXAMPLE = 12;

    private UnitQuestions() {}

    static void askPackOrUnit(
            SheetContext context,
            Header header,
            Column column,
            Supplier<String> place,
            String item,
            double price,
            Packing pack) {
        context.questions()
                .ask(
                        List.of(header, column),
                        () -> new Question(
                                place.get(),
                                Texts.get("ask.packOrUnit", Texts.excerpt(item), price, pack.written()),
                                List.of(
                                        context.meaning(
                                                header,
                                                column,
                                                Role.PACK_PRICE,
                                                Texts.get(
                                                        "ask.forPack",
                                                        money(price),
                                                        pack.count(),
                                                        money(price / pack.count()))),
                                        context.meaning(
                                                header,
                                                column,
                                                Role.PRICE,
                                                Texts.get("ask.forUnit", money(price), money(price * pack.count())))),
                                ""));
    }

    /** Whether a quantity counts packs; false while that is being asked. */
    static boolean isInPacks(SheetContext context, Supplier<String> place, String item, double quantity, double size) {
        String answer = context.questions().answer(Topic.QUANTITIES);
        if (answer.isEmpty()) {

            context.questions()
                    .ask(
                            Topic.QUANTITIES,
                            () -> new Question(
                                    place.get(),
                                    Texts.get("ask.quantities", Texts.excerpt(item), quantity),
                                    List.of(
                                            Topic.QUANTITIES.answer("packs", quantity, size, quantity * size),
                                            Topic.QUANTITIES.answer("units", quantity)),
                                    ""));
        }
        return answer.equals("packs");
    }

    static Question howMany(String place, String subject, String container, String price) {
        double amount = Row.parse(price);
        String text = Texts.get("ask.pack", Texts.excerpt(subject), Texts.excerpt(container));
        String topic = Topic.PACK.about(subject);
        return new Question(
                place,
                price.isEmpty()
                        ? text
                        : text + " " + Texts.get("ask.pack.example", money(amount), EXAMPLE, money(amount / EXAMPLE)),
                List.of(
                        Question.Answer.on(topic, "1", Texts.get("ask.pack.asSold")),
                        Question.Answer.on(Topic.PACK.id(), "1", Texts.get("ask.pack.allAsSold"))),
                topic);
    }

    /** With two decimals, or more where the amount needs them. */
    public static String money(double amount) {
        BigDecimal rounded = BigDecimal.valueOf(Double.isFinite(amount) ? amount : 0)
                .round(new MathContext(6))
                .stripTrailingZeros();
        return rounded.setScale(Math.max(2, rounded.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }
}
