package org.lotwise.io.importing.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Quantities;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.model.draft.Table;
import org.lotwise.text.CurrencySigns;

/** Finds the columns of each supplier in a table that has several side by side. */
public final class SupplierGroups {
    private static final double CLOSE = 1.4;

    private final List<Column> columns;

    /**
     * The columns of one supplier, as they would read in a table of their own.
     *
     * @param supplier "" if one of the columns names it
     */
    record Group(String supplier, List<Column> columns) {}

    private SupplierGroups(List<Column> columns) {
        this.columns = columns;
    }

    /** The groups; none in a table with one set of prices. The labels stand in the row above the header. */
    static List<Group> of(List<Column> columns, List<String> labels, Evidence evidence) {
        SupplierGroups finder = new SupplierGroups(columns);
        List<Column> suppliers =
                finder.matching(column -> column.is(Role.SUPPLIER) && !isTagged(column, evidence.rows()));
        if (!suppliers.isEmpty()) {
            return finder.besideSuppliers(suppliers);
        }
        List<Group> labelled = finder.underLabels(labels);
        return labelled.isEmpty() ? finder.byHeaders(evidence) : labelled;
    }

    /** The columns of amounts whose headers may be suppliers' names, with or without a word for "price". */
    public static List<Column> candidates(List<Column> columns, Sample rows) {
        if (columns.stream()
                .anyMatch(column -> (column.is(Role.SUPPLIER) && !isTagged(column, rows))
                        || (column.role().isPrice()
                                && !column.has(Sense.UNKNOWN)
                                && column.wording().tag() == 0))) {
            return List.of();
        }
        List<Column> amounts = columns.stream()
                .filter(column -> !column.isChosen()
                        && rows.isNumeric(column)
                        && !column.role().isRepeatable()
                        && (isTagged(column, rows)
                                || Cue.COMPANY.isIn(column.header())
                                || (column.has(Sense.UNKNOWN)
                                        && (column.is(Role.PRICE)
                                                || !column.isUsed()
                                                || column.header().matches("\\S+"))
                                        && column.wording()
                                                .hasOnly(
                                                        Sense.UNKNOWN,
                                                        Sense.PRICE,
                                                        Sense.COST,
                                                        Sense.UNIT,
                                                        Sense.EACH,
                                                        Sense.NET,
                                                        Sense.MONEY,
                                                        Sense.SUPPLIER,
                                                        Sense.SELLER,
                                                        Sense.PACK,
                                                        Sense.TRADE,
                                                        Sense.ITEM,
                                                        Sense.PER,
                                                        Sense.COMPANY)))
                        && CalendarSpan.ofHeader(column.header()).isEmpty()
                        && supplierIn(column).chars().anyMatch(Character::isLetter)
                        && !(rows.countsRows(column) && rows.rows().size() > 2))
                .toList();
        return amounts.stream()
                .filter(column -> amounts.stream()
                        .noneMatch(price -> termOf(price, column).isPresent()))
                .toList();
    }

    /** Amounts under "Supplier 1" and "Supplier 2" are their prices. */
    private static boolean isTagged(Column column, Sample rows) {
        return column.has(Sense.SUPPLIER) && column.wording().tag() > 0 && rows.isNumeric(column) && !column.isChosen();
    }

    /** Whether the amounts of most rows are within a factor of each other. */
    public static boolean areAlike(List<Column> amounts, Sample rows, double factor) {
        long apart = rows.rows().stream()
                .map(row -> amounts.stream()
                        .mapToDouble(column -> Sample.number(row, column))
                        .filter(amount -> amount > 0)
                        .summaryStatistics())
                .filter(row -> row.getCount() > 1 && row.getMax() > factor * row.getMin())
                .count();
        return amounts.size() > 1 && 2 * apart < rows.rows().size();
    }

    /** A column such as "North MOQ", as one of the terms that go with North's price. */
    private static Optional<Column> termOf(Column price, Column column) {
        String supplier = supplierIn(price);
        if (supplier.isEmpty()
                || column.index() == price.index()
                || column.isChosen()
                || !column.header().contains(supplier)) {
            return Optional.empty();
        }
        return Optional.of(Column.of(
                        column.index(),
                        column.header().replace(supplier, " ").replace("()", "").strip()))
                .filter(term -> isSuppliers(term) && !term.role().isPrice())
                .map(term -> new Column(
                        column.index(),
                        column.header(),
                        term.wording(),
                        term.role(),
                        Column.Basis.PLACED,
                        term.rank(),
                        term.unit(),
                        term.from()));
    }

    /** The header without its word for "price", and without a currency. */
    public static String supplierIn(Column column) {
        String name = column.header()
                .replaceAll("单价|报价|价格|(?iu:\\b(?:unit |net )?(?:price|cost|quote|preis|prix|precio)\\b)", " ");
        return Arrays.stream(name.split("[\\s()\\[\\]（）:_]+", -1))
                .filter(word -> !word.isEmpty() && !word.equals("-") && !CurrencySigns.isKnown(word))
                .collect(Collectors.joining(" "));
    }

    /** Supplier 1, Price 1, Supplier 2, Price 2; or the same headers again and again. */
    private List<Group> besideSuppliers(List<Column> named) {
        List<Column> suppliers = named.stream()
                .filter(column -> column.isCode() == named.stream().allMatch(Column::isCode)
                        && column.basis() != Column.Basis.GUESS)
                .toList();
        List<Column> prices = matching(column -> column.role().isPrice());
        List<Column> items = matching(column -> column.is(Role.ITEM) && column.basis() == Column.Basis.WORDS);
        if (suppliers.size() < 2
                || prices.size() < suppliers.size()
                || items.stream().map(Column::header).distinct().count() < items.size()
                || (suppliers.stream().allMatch(column -> column.wording().tag() == 0)
                        && suppliers.stream().map(Column::header).distinct().count() > 1)) {
            return List.of();
        }
        List<Group> groups = suppliers.stream()
                .map(supplier -> new Group("", new ArrayList<>(List.of(supplier))))
                .toList();
        for (Column column : matching(SupplierGroups::isSuppliers)) {
            List<Column> alike = matching(other -> other.is(column.role()));
            int before = (int) suppliers.stream()
                    .filter(supplier -> supplier.index() < column.index())
                    .count();
            int numbered = IntStream.range(0, suppliers.size())
                    .filter(i -> column.wording().tag() > 0
                            && suppliers.get(i).wording().tag()
                                    == column.wording().tag())
                    .findFirst()
                    .orElse(-1);
            if (alike.size() <= suppliers.size() && numbered >= 0) {
                groups.get(numbered)
                        .columns()
                        .add(column.in(column.unit().withoutNumber()).placed());
            } else if (alike.size() == suppliers.size()) {
                groups.get(alike.indexOf(column))
                        .columns()
                        .add(column.in(column.unit().withoutNumber()).placed());
            } else if (before > 0 && (alike.size() > 1 || before < suppliers.size())) {
                groups.get(before - 1).columns().add(column);
            }
        }
        return allPriced(groups);
    }

    /** "North" and "South", each written once over its price and its terms. */
    private List<Group> underLabels(List<String> labels) {
        List<Group> groups = new ArrayList<>();
        for (Column column : columns) {
            String label = column.index() < labels.size() ? labels.get(column.index()) : "";
            if (!label.isEmpty()
                    && (groups.isEmpty()
                            || !groups.get(groups.size() - 1).supplier().equals(label))) {
                groups.add(new Group(label, new ArrayList<>()));
            }
            if (!groups.isEmpty() && isSuppliers(column)) {
                groups.get(groups.size() - 1).columns().add(column);
            }
        }
        groups.removeIf(group -> group.columns().isEmpty());
        boolean names = groups.stream()
                .map(Group::supplier)
                .allMatch(label -> Sense.UNKNOWN.isIn(label)
                        && !Wording.of(label)
                                .has(
                                        Sense.OLD,
                                        Sense.NEW,
                                        Sense.CURRENT,
                                        Sense.LAST,
                                        Sense.LIST,
                                        Sense.NET,
                                        Sense.SELLING,
                                        Sense.BUYING,
                                        Sense.PRICE,
                                        Sense.BREAK)
                        && !label.matches("(?i)small|medium|large|next")
                        && CalendarSpan.of(label).isEmpty()
                        && Quantities.startOf(label).isEmpty());
        return groups.size() > 1 && names ? allPriced(groups) : List.of();
    }

    private List<Group> byHeaders(Evidence evidence) {
        boolean told = evidence.questions().answer(Topic.COLUMNS).equals("suppliers");
        List<Column> candidates = candidates(columns, evidence.rows());
        // Quotes for one thing are close to each other, and have cents.
        boolean quotes = evidence.questions().answer(Topic.COLUMNS).isEmpty()
                && evidence.rows().rows().size() > 1
                && areAlike(candidates, evidence.rows(), CLOSE)
                && candidates.stream()
                        .allMatch(column -> !column.has(Sense.PRICE, Sense.COST)
                                && evidence.rows().any(column, Sample::hasCents));
        boolean known = quotes || candidates.stream().allMatch(column -> evidence.namesFirm(supplierIn(column)));
        return matching(column -> column.is(Role.SUPPLIER_PRICE) || ((told || known) && candidates.contains(column)))
                .stream()
                .map(column -> new Group(
                        supplierIn(column).isEmpty() ? column.label() : supplierIn(column),
                        Stream.concat(
                                        Stream.of(column.chosenAs(Role.PRICE).in(priceUnit(column))),
                                        columns.stream().flatMap(other -> termOf(column, other).stream()))
                                .toList()))
                .toList();
    }

    /** Only what stands in brackets or is a sign, since a name such as "Box & Co" is no unit. */
    private static Unit priceUnit(Column column) {
        return Unit.of(Word.split(column.header()).stream()
                        .filter(word -> word.bracketed() || CurrencySigns.isKnown(word.text()))
                        .toList())
                .withoutNumber();
    }

    private static List<Group> allPriced(List<Group> groups) {
        return groups.stream()
                        .allMatch(group -> group.columns().stream()
                                .anyMatch(column -> column.role().isPrice()))
                ? groups
                : List.of();
    }

    private static boolean isSuppliers(Column column) {
        Role role = column.role();
        return role.isOfOffer()
                || (role.isOf(Table.SUPPLIERS) && !column.is(Role.SUPPLIER))
                || column.is(Role.CURRENCY)
                || List.of(Role.UNIT, Role.UP_TO, Role.VALID_FROM, Role.VALID_TO)
                        .contains(role);
    }

    private List<Column> matching(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }
}
