package org.lotwise.io.importing.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Measure;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * A column in one role. A header may claim several, each of which is a column of its own until one is chosen.
 *
 * @param rank of two columns with one role and basis, the lower is used
 * @param from for a price or a discount, the quantity in the header; else ""
 */
public record Column(
        int index, String header, Wording wording, Role role, Basis basis, int rank, Unit unit, String from) {
    /** What a role rests on, the surest first. */
    public enum Basis {
        /** The user said so. */
        CHOSEN,
        /** Its place among the other columns says so. */
        PLACED,
        /** Every word of the header fits. */
        WORDS,
        /** The words fit but say too little, so the values must fit too. */
        VAGUE,
        /** Some words are unknown, or only the values speak for it. */
        GUESS
    }

    /** Reads a header by itself. It has a role only if its words leave no doubt. */
    public static Column of(int index, String header) {
        Column unused = new Column(index, header, Wording.of(header), Role.IGNORED, Basis.WORDS, 0, Unit.NONE, "");
        if (header.isEmpty() || header.length() > Wording.LONGEST) {
            return unused;
        }
        if (CalendarSpan.ofHeader(header).isPresent()) {
            return unused.as(Role.MONTH_DEMAND);
        }
        return TierColumns.priceAt(unused)
                .or(() -> HeaderRules.claims(unused, null).stream().findFirst())
                .filter(claim -> claim.basis == Basis.WORDS)
                .orElse(unused);
    }

    public boolean is(Role other) {
        return role.equals(other);
    }

    public boolean is(Field field) {
        return role.field() == field;
    }

    /** Whether its header has a word of any of some senses. */
    public boolean has(Sense... any) {
        return wording.has(any);
    }

    public boolean isUsed() {
        return !is(Role.IGNORED);
    }

    /** Whether no other role is considered for it. */
    boolean isSettled() {
        return isChosen() || basis == Basis.PLACED || role.isRepeatable() || role.tier() > 0 || !from.isEmpty();
    }

    Column placed() {
        return isChosen() ? this : new Column(index, header, wording, role, Basis.PLACED, rank, unit, from);
    }

    public boolean isChosen() {
        return basis == Basis.CHOSEN;
    }

    /** Whether the header has a known name, which a mere quantity or month is not. */
    public boolean isNamed() {
        return isUsed() && !role.isRepeatable() && from.isEmpty();
    }

    /** Whether its header calls it a code, and no name. */
    public boolean isCode() {
        return has(Sense.CODE, Sense.NUMBER, Sense.BARCODE);
    }

    /** Whether its header is a vague term of the model, such as "Capacity". */
    public boolean hasVagueTerm() {
        return wording.term() != null && wording.term().vague();
    }

    /** The word after "per" in its header if that is not understood, as in "Price (per crate)"; else "". */
    public String unknownPer() {
        List<Word> words = wording.unitWords();
        for (int i = 1; i < words.size(); i++) {
            Word word = words.get(i);
            // "As per quote" and "EXW/FCA" name no unit.
            if (words.get(i - 1).isPer()
                    && unit.unknown().contains(word)
                    && !word.is(Cue.PIECE)
                    && !word.is(Cue.SINGLE)
                    && !(i > 1 && unit.unknown().contains(words.get(i - 2)))) {
                return word.text();
            }
        }
        return "";
    }

    /** The role to show for it, which tells a price for a pack from one for a unit. */
    public Role shownRole() {
        return is(Role.PRICE) && unit.measure().isContainer() ? Role.PACK_PRICE : role;
    }

    /** As messages name it: its letter and its header. */
    public String label() {
        return header.isEmpty()
                ? RawRow.letter(index)
                : Texts.get("sheet.column", RawRow.letter(index), Texts.excerpt(header));
    }

    Column as(Role other) {
        return new Column(index, header, wording, other, basis, rank, unit, from);
    }

    /** In a role for which its header's unit counts. */
    Column as(Role other, Basis why, int place) {
        return new Column(index, header, wording, other, why, place, unitAs(other), "");
    }

    Column in(Unit other) {
        return new Column(index, header, wording, role, basis, rank, other, from);
    }

    Column priceAt(double quantity) {
        return new Column(
                index, header, wording, Role.PRICE_AT, basis, rank, unit.withoutNumber(), Numbers.canonical(quantity));
    }

    /** With the user's role. A unit in the header still counts. */
    Column chosenAs(Role other) {
        if (other.equals(Role.PACK_PRICE)) {
            Column price = as(Role.PRICE, Basis.CHOSEN, 0);
            return price.in(price.unit.withoutNumber().measuredIn(Measure.PACK));
        }
        if (!from.isEmpty() && (other.equals(Role.PRICE_AT) || other.isPercentOff())) {
            return new Column(index, header, wording, other, Basis.CHOSEN, 0, unit, from);
        }
        Column chosen = as(other, Basis.CHOSEN, 0);
        return other.equals(Role.PRICE_AT)
                ? chosen.priceAt(chosen.unit.number())
                : chosen.in(chosen.unit.withoutNumber());
    }

    private Unit unitAs(Role other) {
        if (other.equals(Role.PACK_SIZE)) {
            // In "Bag size (kg)" the bag is the subject, and only the kilogram the unit.
            return Unit.of(wording.unitWords().stream()
                    .filter(word -> !word.isContainer())
                    .toList());
        }
        if (other.equals(Role.MONTH_DEMAND) || other.equals(Role.ITEM_USE)) {
            return Unit.NONE;
        }
        Unit unit = wording.unit().meantFor(other.dimension());
        boolean inPacks = has(Sense.PACK) && unit.measure().isNone() && other.isNumeric();
        return inPacks ? unit.measuredIn(Measure.PACK) : unit;
    }

    // Columns are keys for every cell that is read, and no two of a table share an index.
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column that
                && index == that.index
                && role.equals(that.role)
                && header.equals(that.header)
                && basis == that.basis
                && from.equals(that.from);
    }
}
