package org.lotwise.io.importing.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/**
 * A column and what its header says.
 *
 * @param rank of two columns with one role the lower is used; {@link #CHOSEN} if the user said what it is
 * @param from for a price or a discount, the quantity in the header; else ""
 */
public record Column(int index, String header, Role role, int rank, Unit unit, String from) {
    public static final int CHOSEN = -1;

    static final int LONGEST_HEADER = 120;
    private static final int MOST_WORDS = 24;

    /** The vocabulary's rank of "Qty" and its like. */
    private static final int BARE_QUANTITY = 2;

    private static final Set<String> UPPER_END = Set.of("max", "maximum", "to", "upper", "bis", "上", "至");

    /** Reads a header: a known name, with nothing around it but a unit or a remark in brackets. */
    public static Column of(int index, String header) {
        Column unknown = new Column(index, header, Role.IGNORED, 0, Unit.NONE, "");
        if (header.isEmpty() || header.length() > LONGEST_HEADER) {
            return unknown;
        }
        // Only alone in its brackets is a "p" pence, and not "per".
        List<Word> words = Word.split(header.replace("(p)", "(pence)"));
        if (CalendarSpan.mayBe(words) && CalendarSpan.ofHeader(header).isPresent()) {
            return unknown.as(Role.MONTH_DEMAND);
        }
        return unknown.asPriceAt()
                .or(() -> unknown.named(words))
                .or(unknown::asSupplierField)
                .orElse(unknown);
    }

    public boolean is(Role other) {
        return role.equals(other);
    }

    public boolean is(Field field) {
        return role.field() == field;
    }

    public boolean isUsed() {
        return !is(Role.IGNORED);
    }

    /** Whether the header has a known name, which a mere quantity is not. */
    public boolean isNamed() {
        return isUsed()
                && !is(Role.PRICE_AT)
                && !is(Role.MONTH_DEMAND)
                && !is(Role.SITE_DEMAND)
                && !(is(Role.PERCENT_OFF) && !from.isEmpty());
    }

    Column as(Role other) {
        return new Column(index, header, other, rank, unit, from);
    }

    public boolean isChosen() {
        return rank == CHOSEN;
    }

    /** Whether its header has a word of a kind that the vocabulary lists. */
    public boolean mentions(String kind) {
        return Vocabulary.mentions(kind, header);
    }

    /** The word after "per" in its header if that is not understood, as in "Price (per crate)"; else "". */
    public String unknownPer() {
        List<Word> words = header.length() > LONGEST_HEADER ? List.of() : Word.split(header);
        for (int i = 1; i < words.size(); i++) {
            Word word = words.get(i);
            if (words.get(i - 1).isPer()
                    && unit.unknown().contains(word)
                    && !Vocabulary.says("piece", word.text())
                    && !Vocabulary.says("single", word.text())
                    // "As per quote" and "EXW/FCA" name no unit.
                    && !(i > 1 && unit.unknown().contains(words.get(i - 2)))) {
                return word.text();
            }
        }
        return "";
    }

    /** The role to show for it, which tells a price for a pack from one for a unit. */
    public Role shownRole() {
        return is(Role.PRICE) && Packing.isContainer(unit.measure()) ? Role.PACK_PRICE : role;
    }

    Column ranked(int other) {
        return new Column(index, header, role, other, unit, from);
    }

    Column in(Unit other) {
        return new Column(index, header, role, rank, other, from);
    }

    Column priceAt(double quantity) {
        return new Column(index, header, Role.PRICE_AT, rank, unit.withoutNumber(), Numbers.canonical(quantity));
    }

    /** With the user's role. A unit in the header still counts. */
    Column chosenAs(Role other) {
        Unit its = isUsed() || header.length() > LONGEST_HEADER ? unit : Unit.of(Word.split(header));
        if (other.equals(Role.PACK_PRICE)) {
            return new Column(
                    index, header, Role.PRICE, CHOSEN, its.withoutNumber().measuredIn("pack"), "");
        }
        Column chosen =
                new Column(index, header, other, CHOSEN, its.withoutNumber().meantFor(other.dimension()), from);
        return other.equals(Role.PRICE_AT) && from.isEmpty() ? chosen.priceAt(its.number()) : chosen;
    }

    /** As messages name it: its letter and its header. */
    public String label() {
        return header.isEmpty()
                ? RawRow.letter(index)
                : Texts.get("sheet.column", RawRow.letter(index), Texts.excerpt(header));
    }

    private Optional<Column> asPriceAt() {
        if (header.chars().noneMatch(c -> Character.isDigit(c) || "百千万".indexOf(c) >= 0)) {
            return Optional.empty();
        }
        return Quantities.startOf(header).flatMap(start -> {
            List<Word> rest = Word.split(start.rest());
            Optional<Column> discount = named(rest).filter(column -> column.is(Role.PERCENT_OFF));
            Optional<Unit> its = named(rest)
                    .filter(column -> column.is(Role.PRICE))
                    .map(Column::unit)
                    .or(() -> Optional.of(Unit.of(rest))
                            .filter(bare -> bare.unknown().isEmpty()))
                    .filter(found -> found.suits(Dimension.MONEY_A_UNIT))
                    .or(() -> discount.map(Column::unit));
            // No list has a break at a thousandth, so in a header either mark groups thousands.
            return WrittenNumber.of(start.number())
                    .map(number -> start.first(number.value(false).max(number.value(true)))
                            .doubleValue())
                    .filter(quantity -> quantity <= 2001 || quantity >= 2100)
                    .flatMap(quantity -> its.map(found -> in(found).priceAt(quantity)))
                    .map(column -> discount.isPresent() ? column.as(Role.PERCENT_OFF) : column);
        });
    }

    /** "Vendors/Price", as Odoo writes the fields of a product's suppliers. It beats the product's own columns. */
    private Optional<Column> asSupplierField() {
        int slash = header.indexOf('/');
        return slash < 0 || !Vocabulary.says("supplier-list", header.substring(0, slash))
                ? Optional.empty()
                : named(Word.split(header.substring(slash + 1)))
                        .filter(column -> column.is(Role.SUPPLIER)
                                || column.is(Field.CURRENCY)
                                || column.role().isOfOffer()
                                || column.role().isQualifier())
                        .map(column -> column.ranked(column.is(Role.PRICE) ? 2 : 0));
    }

    private Optional<Column> named(List<Word> words) {
        for (int length = words.size() > MOST_WORDS ? 0 : words.size(); length > 0; length--) {
            for (int first = 0; first + length <= words.size(); first++) {
                List<Word> span = words.subList(first, first + length);
                Vocabulary.Name name = Vocabulary.column(Word.joined(span));
                if (name != null && (span.stream().noneMatch(Word::bracketed) || mayEndInBrackets(name, span))) {
                    List<Word> rest = new ArrayList<>(words);
                    rest.subList(first, first + length).clear();
                    Optional<Column> column = qualified(name, rest);
                    if (column.isPresent()) {
                        return column;
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** "Holding cost (lowest)" and "Quantity (from)" are names as a whole; "Price (unit)" is no price unit. */
    private static boolean mayEndInBrackets(Vocabulary.Name name, List<Word> span) {
        Field field = name.role().field();
        return field != null
                && (field == Field.FROM || RangeField.of(field).isPresent())
                && !span.get(0).bracketed();
    }

    private Optional<Column> qualified(Vocabulary.Name name, List<Word> rest) {
        Unit its = Unit.of(rest);
        Role named = name.role();
        // A remark that is not understood, or a word such as "last", makes a column second choice among its like.
        boolean qualified =
                rest.stream().anyMatch(word -> Vocabulary.unit(word.text()).equals("qualifier"));
        int doubt = its.unknown().isEmpty() && !qualified ? 0 : 1;
        if (named.equals(Role.PACK_PRICE)) {
            return qualified(new Vocabulary.Name(Role.PRICE, 3), rest)
                    .map(column -> column.in(column.unit().measuredIn("pack")));
        }
        if (named.isPercentOff()) {
            return its.unknown().stream().allMatch(Word::bracketed)
                    ? Optional.of(new Column(index, header, named, 2 * name.rank() + doubt, its, ""))
                    : Optional.empty();
        }
        if (rest.size() == 1
                && rest.get(0).text().matches("[1-9]")
                && (named.equals(Role.SUPPLIER) || named.equals(Role.UNIT) || named.field() == Field.CURRENCY)) {
            return Optional.of(new Column(index, header, named, 2 * name.rank() + 1, its, ""));
        }
        if (!named.isNumeric()) {
            boolean fits = rest.stream()
                    .allMatch(word -> word.bracketed() || word.text().equals("%"));
            return fits && !(named.equals(Role.PRICE_PER) && !rest.isEmpty())
                    ? Optional.of(new Column(index, header, named, 2 * name.rank() + doubt, Unit.NONE, ""))
                    : Optional.empty();
        }
        if (named.equals(Role.FROM) && its.unknown().stream().anyMatch(word -> UPPER_END.contains(word.text()))) {
            return Optional.of(new Column(index, header, Role.UP_TO, 0, its, ""));
        }
        // "Qty (on hand)" and "Qty in stock" are what their other words say.
        Vocabulary.Name remark = Vocabulary.column(Word.joined(its.unknown()));
        if (named.equals(Role.FROM)
                && name.rank() == BARE_QUANTITY
                && remark != null
                && List.of(Role.STOCK, Role.UP_TO, Role.DEMAND).contains(remark.role())
                && Vocabulary.mentions("bare-quantity", header)
                && !mentions("least")) {
            return Optional.of(new Column(index, header, remark.role(), 2 * remark.rank() + 1, its.understood(), ""));
        }
        int place = 2 * name.rank() + doubt;
        if (its.period() != null && (named.equals(Role.FROM) || named.field() == Field.VOLUME)) {
            // "Annual volume" and "quantity per month" are demands.
            named = Role.of(Field.DEMAND);
            place += 4;
        } else if (its.percent() && named.field() == Field.HOLDING_COST) {
            named = Role.of(Field.HOLDING_RATE);
        }
        return its.unknown().stream().allMatch(Word::bracketed) && its.suits(named.dimension())
                ? Optional.of(new Column(index, header, named, place, its.meantFor(named.dimension()), ""))
                : Optional.empty();
    }
}
