package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/** The notes in and around a price list that would change a price. Free text is no proof, so each kind is asked about. */
public final class Remarks {
    private static final int MOST_REMEMBERED = 1_000;

    private final SheetContext context;
    private final int headerRow;
    private final List<Column> columns;
    private final List<Column> notes;
    private final List<Remark> around;
    private final boolean discounted;
    private final List<Column> sameForAllBreaks;

    /** "Per kg" changes nothing unless another price is per tonne. */
    private final boolean measuresDiffer;

    private final boolean hasMinimum;
    private final @Nullable Column breaks;
    private final Map<String, Remark> remembered = new HashMap<>();

    /** What a note is about. One answer holds for all notes of a kind. */
    private enum Kind {
        PACK,
        DISCOUNT,
        MINIMUM,
        EXPIRED;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Found(Remark remark, Supplier<String> place) {}

    /** The lines are the titles and footnotes, which hold for every row. */
    public Remarks(SheetContext context, Header header, Layout layout, Sample rows, List<String> lines) {
        this.context = context;
        headerRow = header.row();
        boolean priced = layout.hasPrices() && !layout.isOwnList();
        columns = layout.columns().stream()
                .filter(column -> priced && !column.isUsed() && !column.isChosen() && !rows.isHidden(column))
                .filter(column -> column.has(Sense.NOTE) || mayHoldRemarks(column, header, rows))
                .toList();
        notes = columns.stream().filter(column -> column.has(Sense.NOTE)).toList();
        around = lines.stream()
                .filter(line -> priced)
                .map(Remark::of)
                .filter(remark -> !remark.equals(Remark.NONE))
                .map(Remarks::forAllRows)
                .toList();
        discounted = header.columns().stream().anyMatch(column -> column.role().isPercentOff())
                || layout.columns().stream()
                        .anyMatch(column ->
                                column.role().isPercentOff() || (column.role().isPrice() && column.has(Sense.NET)));
        List<Column> keys = layout.columns(Role.ITEM, Role.CODE, Role.VARIANT, Role.SUPPLIER);
        breaks = layout.find(Role.FROM).filter(from -> rows.varies(from, keys)).orElse(null);
        sameForAllBreaks = columns.stream()
                .filter(column -> isRepeated(column, keys, rows))
                .toList();
        measuresDiffer = columns.stream()
                        .flatMap(column -> rows.filled(column).stream())
                        .map(cell -> in(cell).per())
                        .filter(Packing::isMeasured)
                        .map(Packing::measure)
                        .distinct()
                        .count()
                > 1;
        hasMinimum = layout.columns().stream()
                .anyMatch(column -> column.is(Field.FROM) || column.is(Role.MINIMUM) || column.is(Role.UP_TO));
    }

    /** A column of nothing but units or percentages gets a question of its own. */
    private static boolean mayHoldRemarks(Column column, Header header, Sample rows) {
        return !header.columns().get(column.index()).is(Role.ITEM)
                && !column.has(Sense.PAYMENT)
                && !rows.isNumeric(column)
                && !rows.all(column, cell -> Packing.of(cell.text()).isKnown());
    }

    /** Whether the rows of each offer all have the same note, or all have none. */
    private static boolean isRepeated(Column column, List<Column> keys, Sample rows) {
        Map<List<RawCell>, RawCell> first = new HashMap<>();
        return rows.rows().stream()
                .allMatch(row -> first.computeIfAbsent(
                                keys.stream().map(key -> row.cell(key.index())).toList(),
                                absent -> row.cell(column.index()))
                        .equals(row.cell(column.index())));
    }

    /** A heading such as "Discontinued" is only about the rows below it, and "per 100" is for the basis of all its prices. */
    private static Remark forAllRows(Remark line) {
        boolean round = !line.per().isContainer() && Math.log10(line.per().count()) % 1 == 0;
        return new Remark(
                line.text(),
                round ? Packing.NONE : line.per(),
                Packing.NONE,
                line.share(),
                "",
                LocalDate.MIN.equals(line.lastDay()) ? null : line.lastDay());
    }

    /**
     * What a row's price is for; {@link Packing#NONE} unless a remark says so and is to be followed.
     *
     * @param open whether the price could be a pack's as well as a unit's
     * @param price as it is written; NaN to leave the question to a later call
     */
    public Packing per(RawRow row, boolean open, double price) {
        Optional<Found> said = find(
                        row,
                        columns,
                        remark -> remark.per().count() > 1 && remark.per().isContainer())
                .or(() -> find(
                        row,
                        firm(row, columns),
                        remark -> remark.per().count() > 1
                                || (remark.per().isMeasured()
                                        ? measuresDiffer
                                        : remark.per().namesUnit())));
        Optional<Found> found = said.isEmpty() && open
                ? find(row, firm(row, notes), remark -> remark.pack().namesUnit())
                : said;
        if (found.isEmpty()) {
            return Packing.NONE;
        }
        Packing per = said.isPresent()
                ? found.get().remark().per()
                : found.get().remark().pack();
        boolean follow = Double.isNaN(price)
                ? context.questions().answer(Topic.NOTES, Kind.PACK.id()).equals("apply")
                : follows(
                        found.get(),
                        Kind.PACK,
                        () -> per.isMeasured()
                                ? Texts.get("ask.notes.measure", UnitQuestions.money(price), per.count(), per.measure())
                                : per.count() == 0
                                        ? Texts.get("ask.notes.unsized", UnitQuestions.money(price))
                                        : Texts.get(
                                                "ask.forPack",
                                                UnitQuestions.money(price),
                                                per.count(),
                                                UnitQuestions.money(price / per.count())));
        return follow ? per : Packing.NONE;
    }

    /** A price less the discount of a remark, where no column has one. */
    public String net(RawRow row, String price) {
        Found found = discounted
                ? null
                : find(row, firm(row, columns), remark -> remark.share().compareTo(BigDecimal.ONE) < 0)
                        .orElse(null);
        if (found == null) {
            return price;
        }
        BigDecimal net = new BigDecimal(price).multiply(found.remark().share());
        return follows(
                        found,
                        Kind.DISCOUNT,
                        () -> Texts.get(
                                "ask.discounts.percent",
                                UnitQuestions.money(Double.parseDouble(price)),
                                UnitQuestions.money(net.doubleValue())))
                ? NumberColumn.plain(net)
                : price;
    }

    /** The least order, where no column has quantities; "" for none. */
    public String minimum(RawRow row) {
        return hasMinimum
                ? ""
                : find(row, columns, remark -> !remark.minimum().isEmpty())
                        .filter(found -> follows(
                                found,
                                Kind.MINIMUM,
                                () -> Texts.get(
                                        "ask.notes.minimum", found.remark().minimum())))
                        .map(found -> found.remark().minimum())
                        .orElse("");
    }

    /** Whether a row's price no longer holds on a day. */
    public boolean isOver(RawRow row, LocalDate day) {
        return find(row, columns, remark -> {
                    LocalDate last = remark.lastDay();
                    return last != null && last.isBefore(day);
                })
                .filter(found -> follows(found, Kind.EXPIRED, () -> Texts.get("ask.notes.expired")))
                .isPresent();
    }

    /** Beside a price break, "5% off" and "pallet price" only say why it is cheaper, unless all breaks say so. */
    private List<Column> firm(RawRow row, List<Column> among) {
        return breaks == null || among.isEmpty() || Sample.number(row.cell(breaks.index())) <= 1
                ? among
                : among.stream().filter(sameForAllBreaks::contains).toList();
    }

    private Optional<Found> find(RawRow row, List<Column> among, Predicate<Remark> test) {
        for (Column column : among) {
            Remark remark = in(row.cell(column.index()));
            if (test.test(remark)) {
                return Optional.of(new Found(remark, () -> context.place(row.number(), column)));
            }
        }
        for (Remark remark : around) {
            if (test.test(remark)) {
                return Optional.of(new Found(remark, () -> context.place(headerRow)));
            }
        }
        return Optional.empty();
    }

    private Remark in(RawCell cell) {
        if (cell.isEmpty() || cell.kind() != RawCell.Kind.TEXT) {
            return Remark.NONE;
        }
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(cell.text(), Remark::of);
    }

    private boolean follows(Found found, Kind kind, Supplier<String> effect) {
        String answer = context.questions().answer(Topic.NOTES, kind.id());
        String topic = Topic.NOTES.about(kind.id());
        if (answer.isEmpty()) {
            context.questions()
                    .ask(
                            topic,
                            () -> new Question(
                                    found.place().get(),
                                    Texts.get(
                                            "ask.notes",
                                            Texts.excerpt(found.remark().text())),
                                    List.of(
                                            Question.Answer.on(topic, "apply", effect.get()),
                                            Question.Answer.on(topic, "ignore", Texts.get("ask.notes.ignore"))),
                                    ""));
        }
        return answer.equals("apply");
    }
}
