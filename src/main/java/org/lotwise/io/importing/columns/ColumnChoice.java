package org.lotwise.io.importing.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.words.Measure;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.importing.words.Sense;

/** Chooses all columns together. The claims are taken in order of merit, each column and each role once, if they stand beside those taken before. */
final class ColumnChoice {
    /** Names come first, since other claims are judged by how values differ from item to item. */
    private static final List<List<Role>> STAGES =
            List.of(List.of(Role.ITEM, Role.SUPPLIER), List.of(Role.CODE), List.of(Role.VARIANT));

    private final List<Column> claims = new ArrayList<>();
    private final List<Column> taken = new ArrayList<>();
    private final List<List<Column>> ties = new ArrayList<>();
    private final Sample rows;
    private final boolean byWords;
    private final Neighbours neighbours;

    ColumnChoice(List<Column> columns, Evidence evidence, SheetKind kind, boolean isCount) {
        rows = evidence.rows();
        byWords = evidence.questions().namesByWords();
        for (Column column : columns) {
            List<Column> its = new Claims(evidence, kind).of(column);
            // A weak claim to be a name must not take a column that is surely something else.
            boolean sure = its.stream()
                    .anyMatch(claim ->
                            claim.basis() == Column.Basis.WORDS && !(claim.is(Role.SITE) && rows.isKey(claim)));
            its.stream()
                    .filter(claim -> !(sure && claim.is(Role.ITEM) && claim.basis() == Column.Basis.GUESS))
                    .forEach(claims::add);
        }
        claims.sort(Comparator.comparing((Column claim) -> !claim.isChosen())
                .thenComparing(ColumnChoice::stage)
                .thenComparing(this::compareMerit));
        neighbours = new Neighbours(columns, claims, taken, evidence, kind, isCount);
        List<Role> refused = columns.stream()
                .filter(column -> column.isChosen() && !column.isUsed())
                .flatMap(column -> new Claims(evidence, kind)
                        .of(Column.of(column.index(), column.header())).stream().limit(1))
                .map(Column::role)
                .toList();
        // Where the user has emptied a field, no guess fills it again.
        claims.removeIf(claim -> claim.basis() == Column.Basis.GUESS && refused.contains(claim.role()));
        claims.forEach(this::consider);
    }

    /** The columns that got a role. */
    List<Column> taken() {
        return taken;
    }

    /** Pairs of columns that claim one role, with nothing to choose between them. */
    List<List<Column>> ties() {
        return ties;
    }

    /** The columns that could name the item, the one in use first. */
    List<Column> itemColumns() {
        return Stream.concat(
                        taken.stream().filter(column -> column.is(Role.ITEM)),
                        claims.stream()
                                .filter(claim -> claim.is(Role.ITEM)
                                        && claim.basis() == Column.Basis.WORDS
                                        && !(byWords && wordiness(claim) > 0)))
                .distinct()
                .toList();
    }

    private void consider(Column claim) {
        if (taken.stream().anyMatch(other -> other.index() == claim.index())
                || !(claim.isChosen() || neighbours.allow(claim))) {
            return;
        }
        Column holder = claim.isNamed()
                ? taken.stream()
                        .filter(other -> other.isNamed() && other.is(claim.role()))
                        .findFirst()
                        .orElse(null)
                : null;
        // A size and a colour may both be needed to tell items apart.
        if (holder == null || (claim.is(Role.VARIANT) && claim.basis() == Column.Basis.GUESS)) {
            taken.add(claim);
        } else if (isTie(holder, claim) && ties.stream().noneMatch(tie -> tie.contains(holder))) {
            ties.add(List.of(holder, claim));
        }
    }

    private static int stage(Column claim) {
        return IntStream.range(0, STAGES.size())
                .filter(i -> STAGES.get(i).contains(claim.role()))
                .findFirst()
                .orElse(STAGES.size());
    }

    private int compareMerit(Column first, Column second) {
        return Comparator.comparing((Column claim) -> !claim.isChosen() && rows.isHidden(claim))
                .thenComparing(claim -> !claim.isChosen() && rows.shape(claim) == Sample.Shape.EMPTY)
                .thenComparing(claim -> byWords && claim.is(Role.ITEM) ? wordiness(claim) : 0)
                .thenComparing(claim -> claim.basis() == Column.Basis.PLACED ? Column.Basis.WORDS : claim.basis())
                .thenComparingInt(Column::rank)
                // The business's own code, such as a SKU, before the number that its program gave the row.
                .thenComparing(claim -> claim.is(Role.CODE) && !claim.has(Sense.OWN))
                .thenComparing(claim -> claim.is(Role.SUPPLIER) && rows.shape(claim) != Sample.Shape.WORDS)
                .thenComparing(claim ->
                        claim.role().isPrice() && claim.unit().measure().isContainer())
                .thenComparing(claim -> claim.is(Role.PACK_SIZE)
                        && claim.wording().unitWords().stream()
                                .anyMatch(word -> word.measure().equals(Measure.PALLET)))
                .thenComparing(claim -> claim.is(Role.PACK_SIZE)
                        && rows.all(claim, cell -> Packing.of(cell.text()).isMeasured()))
                .thenComparing(claim -> claim.role().isPrice() && claim.has(Sense.AVERAGE))
                .thenComparing(claim -> claim.role().isDemand() && claim.unit().timesAYear() != 1)
                .compare(first, second);
    }

    /** Lowest for a column of words. One that says something else of an item, such as its colour, is worse than a code. */
    private int wordiness(Column claim) {
        if (claim.basis() == Column.Basis.GUESS
                && !claim.has(Sense.ITEM, Sense.NAME, Sense.DESCRIPTION)
                && !rows.isKey(claim)
                && !(claim.wording().hasOnly(Sense.UNKNOWN)
                        && rows.shape(claim) == Sample.Shape.WORDS
                        && claim.index() < 3
                        && rows.distinct(claim) > 1)) {
            return 2;
        }
        return rows.shape(claim) == Sample.Shape.WORDS && !claim.isCode() ? 0 : 1;
    }

    // Two names for the item are usual. The same name twice is two tables side by side, whose rows must not be mixed.
    private boolean isTie(Column first, Column second) {
        return compareMerit(first, second) == 0
                && rows.shape(second) != Sample.Shape.EMPTY
                && !List.of(
                                Role.VARIANT,
                                Role.SITE,
                                Role.ACTIVE,
                                Role.BLOCKED,
                                Role.UNIT,
                                Role.CODE,
                                Role.ARTICLE_CODE,
                                Role.ORDER_STATE,
                                Role.ORDER_DATE,
                                Role.PO_NUMBER,
                                Role.PERIOD,
                                Role.CURRENCY)
                        .contains(first.role())
                && (!first.is(Role.ITEM)
                        || first.isChosen()
                        || (!first.header().isEmpty() && first.header().equalsIgnoreCase(second.header())));
    }
}
