package org.lotwise.io.importing.columns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;

/**
 * Judges a claim by the other columns of its table and by the arithmetic between them.
 *
 * @param claims all that the columns make
 * @param taken those that have been accepted so far; the names come first
 * @param isCount whether the table is plainly a count of the buyer's shelves
 */
record Neighbours(
        List<Column> columns,
        List<Column> claims,
        List<Column> taken,
        Evidence evidence,
        SheetKind kind,
        boolean isCount) {
    boolean allow(Column claim) {
        Role role = claim.role();
        Field field = role.field();
        if (field != null && !role.isOfOffer()) {
            switch (field) {
                case ITEM_NAME -> {
                    return namesItems(claim);
                }
                case CODE -> {
                    return identifies(claim);
                }
                case STOCK -> {
                    return isOurStock(claim);
                }
                case SAFETY_STOCK -> {
                    return claim.basis() != Column.Basis.VAGUE
                            || (isClaimed(Role.STOCK)
                                    && any(Sense.STOCK, Sense.ON_HAND)
                                    && !any(Sense.MAXIMUM)
                                    && !claim.has(Sense.QUANTITY)
                                    && !hasBreaks(claim));
                }
                default -> {
                    return !claim.hasVagueTerm()
                            || !isAboutItems()
                            || claims.stream().anyMatch(other -> other.is(Field.MAJOR_COST) && !other.hasVagueTerm());
                }
            }
        }
        if (role.isPrice()) {
            return isPaid(claim);
        }
        if (role.equals(Role.ARTICLE_CODE)) {
            return claim.basis() == Column.Basis.WORDS
                    || (isPriced()
                            && !rows().varies(claim, offerKeys())
                            && find(Role.ITEM)
                                    .filter(item -> !rows().varies(item, List.of(claim)))
                                    .isPresent());
        }
        if (role.equals(Role.VARIANT)) {
            return (claim.basis() != Column.Basis.GUESS || partsCounts(claim))
                    && find(Role.ITEM).filter(item -> !item.isCode()).isPresent()
                    && (find(Role.CODE).isEmpty() || evidence.questions().namesByWords())
                    && !(isClaimed(Role.UNIT) && isSizeOfPack(claim));
        }
        if (role.equals(Role.FROM)) {
            return isBreak(claim);
        }
        if (role.equals(Role.PERIOD) || role.equals(Role.YEAR)) {
            return kind == SheetKind.HISTORY || datesDemand(claim);
        }
        if (role.equals(Role.PACK_SIZE)) {
            boolean unnamed = claim.has(Sense.PER) && !claim.has(Sense.PACK, Sense.WRAPPING, Sense.MULTIPLE);
            return unnamed ? countsWhatIsPriced(claim) : !isSizeOfPack(claim) || isClaimed(Role.UNIT);
        }
        if (role.equals(Role.UNIT) || role.equals(Role.SITE)) {
            boolean counted = claims.stream()
                    .anyMatch(other -> other.role().isDemand()
                            || List.of(Role.STOCK, Role.SAFETY_STOCK, Role.ON_ORDER)
                                    .contains(other.role()));
            return (counted || (role.equals(Role.UNIT) && isPriced()))
                    && !isPeriodOfDemand(claim)
                    && (!(claim.has(Sense.BATCH, Sense.BIN) || (rows().isNumeric(claim) && rows().distinct(claim) > 1))
                            || rows().varies(claim, itemKeys()));
        }
        if (role.equals(Role.DUE_DATE)) {
            return isClaimed(Role.ON_ORDER);
        }
        if (role.equals(Role.ORDER_DATE)) {
            return !claim.has(Sense.DEMAND, Sense.DUE, Sense.RECEIVED);
        }
        if (role.equals(Role.PRICE_PER)) {
            return !isPeriodOfDemand(claim)
                    && claims.stream().anyMatch(other -> other.role().isPrice());
        }
        if (role.equals(Role.MINIMUM)) {
            return find(Role.ITEM).isPresent();
        }
        return !role.isQualifier()
                || kind == SheetKind.HISTORY
                || kind == SheetKind.ORDERS
                || (isPriced() && qualifiesPrices(claim));
    }

    /** A column that only numbers the rows names nothing, and a text by itself does so only in a table of something. */
    private boolean namesItems(Column claim) {
        // Beside "Product name", a "Material" of fewer words is what the items are made of.
        if (!claim.has(Sense.NAME)
                && rows().shape(claim) == Sample.Shape.WORDS
                && !claim.isCode()
                && claims.stream()
                        .anyMatch(name -> name.is(Role.ITEM)
                                && name.wording().senses().equals(Set.of(Sense.ITEM, Sense.NAME))
                                && rows().distinct(name) > rows().distinct(claim))) {
            return false;
        }
        if (claim.basis() == Column.Basis.WORDS) {
            return !(claim.isCode()
                    && rows().countsRows(claim)
                    && claims.stream().anyMatch(other -> other.is(Role.ITEM) && other.index() != claim.index())
                    && !claim.has(Sense.ITEM));
        }
        boolean ofItems = claims.stream()
                        .anyMatch(other -> other.role().describesItem()
                                || other.is(Role.PRICE)
                                || (other.role().isPrice() && !other.header().matches("[\\d.,]+")))
                || (columns.stream().allMatch(column -> column.header().isEmpty()) && columns.size() > 1)
                || (claim.index() == 0
                        && isClaimed(Role.SUPPLIER)
                        && claims.stream().noneMatch(other -> other.is(Role.SUPPLIER) && other.index() == 0));
        return ofItems
                && !rows().countsRows(claim)
                && !(claim.basis() == Column.Basis.GUESS && isClaimed(Role.ITEM_USE));
    }

    /** A bare "Code" may be that of a whole group of items, and a bare "No." that of the row. */
    private boolean identifies(Column code) {
        Column name = find(Role.ITEM).orElse(null);
        if (name == null || code.wording().term() != null) {
            return name != null;
        }
        if (name.isCode()
                || (kind == SheetKind.ORDERS && code.wording().hasOnly(Sense.NUMBER))
                || (rows().countsRows(code) && !code.has(Sense.OWN))
                || rows().shape(code) == Sample.Shape.EMPTY) {
            return false;
        }
        return (code.has(Sense.ITEM) && code.basis() == Column.Basis.WORDS)
                || ((code.basis() != Column.Basis.GUESS
                                || (evidence.questions().namesByWords()
                                        && kind != SheetKind.ORDERS
                                        && rows().all(code, Sample::isCode)))
                        && !rows().varies(name, List.of(code))
                        && !((code.basis() == Column.Basis.VAGUE
                                        || code.has(Sense.UNKNOWN)
                                        || kind == SheetKind.HISTORY
                                        || code.header().equalsIgnoreCase("id"))
                                && rows().varies(code, List.of(name))));
    }

    private boolean isOurStock(Column claim) {
        List<Column> place = Stream.concat(itemKeys().stream(), claims.stream().filter(other -> other.is(Role.SITE)))
                .toList();
        if (claim.has(Sense.STOCK, Sense.ON_HAND, Sense.CURRENT, Sense.PLACE) || claim.basis() == Column.Basis.PLACED) {
            // What differs from supplier to supplier is theirs.
            return !(isPriced()
                    && !isClaimed(Role.DEMAND)
                    && isClaimed(Role.SUPPLIER)
                    && !any(Sense.BATCH, Sense.EXPIRY)
                    && rows().varies(claim, place));
        }
        boolean bare = !claim.has(Sense.AVAILABLE, Sense.OUTSTANDING);
        return bare
                ? (!isPriced() && !isClaimed(Role.SUPPLIER))
                        || (isCount && !hasBreaks(claim))
                        || (!evidence.questions()
                                        .answer(Topic.SHEET, evidence.sheet())
                                        .isEmpty()
                                && !hasBreaks(claim))
                        || (!isPriced()
                                && columns.stream()
                                        .noneMatch(column ->
                                                !column.isUsed() && rows().shape(column) == Sample.Shape.NUMBERS)
                                && !hasBreaks(claim))
                : !isPriced() || isCount || (isClaimed(Role.DEMAND) && !rows().varies(claim, place));
    }

    /** Of a cost and a dearer price beside it, the price is what the item sells for. */
    private boolean isPaid(Column price) {
        if (rows().isHidden(price)
                && claims.stream()
                        .anyMatch(other -> other.is(Role.PRICE_AT)
                                && !rows().isHidden(other)
                                && (price.is(Role.PRICE) || other.from().equals(price.from())))) {
            return false;
        }
        if ((kind == SheetKind.HISTORY || kind == SheetKind.ORDERS) && isLineTotal(price)) {
            return false;
        }
        if (!price.is(Role.PRICE)
                || price.has(Sense.COST, Sense.BUYING, Sense.SUPPLIER)
                || (price.has(Sense.NET) && kind != SheetKind.HISTORY)) {
            return price.basis() != Column.Basis.GUESS || !price.is(Role.PRICE) || !isClaimed(Role.PRICE_AT);
        }
        if (kind == SheetKind.HISTORY) {
            return isClaimed(Role.SUPPLIER)
                    && !any(Sense.CUSTOMER, Sense.SOLD, Sense.SELLING)
                    && price.basis() == Column.Basis.WORDS;
        }
        if (price.basis() != Column.Basis.WORDS && !price.has(Sense.PRICE)) {
            // An amount is a line's total, unless the row says how many units it is for. A bare "Each" needs its like.
            return price.has(Sense.AMOUNT)
                    ? isClaimed(Role.PRICE_PER)
                            || (price.has(Sense.UNIT, Sense.EACH) && rows().all(price, Sample::hasCents))
                    : !price.has(Sense.EACH, Sense.CURRENT, Sense.NEW)
                            || price.has(Sense.MONEY)
                            || (price.has(Sense.EACH)
                                    ? rows().any(price, cell -> Sample.isMoney(cell) || Sample.number(cell) % 1 > 0)
                                    : rows().all(price, Sample::hasCents));
        }
        return !(price.basis() == Column.Basis.GUESS && isClaimed(Role.PRICE_AT))
                && claims.stream()
                        .noneMatch(cost -> cost.is(Role.PRICE)
                                && cost.has(Sense.COST)
                                && cost.basis() == Column.Basis.WORDS
                                && cost.index() != price.index()
                                && rows().ratios(price, cost).getCount() > 0
                                && rows().ratios(price, cost).getAverage() > 1
                                && rows().ratios(price, cost).getMin() >= 0.8);
    }

    /** "Cost" in a log may be the whole line's: it is the quantity times another column, or rises with an item's quantity. */
    private boolean isLineTotal(Column price) {
        Column quantity = claims.stream()
                .filter(claim -> claim.is(Role.DEMAND) || claim.is(Role.ON_ORDER))
                .findFirst()
                .orElse(null);
        if (quantity == null
                || price.isChosen()
                || price.has(Sense.UNIT, Sense.EACH, Sense.PER)
                || !rows().any(quantity, cell -> Sample.number(cell) > 1)) {
            return false;
        }
        List<Column> keys = itemKeys();
        List<Sample> repeated = rows().rows().stream()
                .collect(Collectors.groupingBy(row ->
                        keys.stream().map(key -> row.cell(key.index()).text()).toList()))
                .values()
                .stream()
                .map(Sample::new)
                .filter(lines -> lines.varies(quantity, List.of()))
                .toList();
        long rising = repeated.stream()
                .filter(lines -> lines.varies(price, List.of()))
                .map(lines -> lines.ratios(price, quantity))
                .filter(each -> each.getCount() > 1 && each.getMax() < 1.1 * each.getMin())
                .count();
        return 2 * rising > repeated.size()
                || columns.stream()
                        .anyMatch(each ->
                                rows().follows(price, each, row -> DoubleStream.of(Sample.number(row, quantity))));
    }

    /** Without a price, only a header that says so is a break. */
    private boolean isBreak(Column claim) {
        boolean bare = !claim.has(Sense.BREAK, Sense.PRICE_BREAK, Sense.MINIMUM)
                && !(claim.has(Sense.FROM) && claim.has(Sense.QUANTITY));
        if (!isPriced()) {
            return !bare
                    && claim.basis() == Column.Basis.WORDS
                    && (isClaimed(Role.SUPPLIER)
                            || claims.stream().noneMatch(other -> other.role().describesItem()));
        }
        // In a count, "Qty" is the stock, and "Min" beside "Max" the level at which to reorder.
        boolean level = claim.has(Sense.MINIMUM)
                && isClaimed(Role.STOCK)
                && (claim.basis() == Column.Basis.VAGUE || any(Sense.MAXIMUM));
        // "Order qty" beside the stock is what to order next.
        boolean toOrder =
                bare && claim.has(Sense.ORDER, Sense.BUYING) && kind == SheetKind.STOCK && isClaimed(Role.STOCK);
        return hasBreaks(claim)
                || !(level
                        || toOrder
                        || (bare
                                && kind == SheetKind.STOCK
                                && claims.stream()
                                        .anyMatch(stock -> stock.index() == claim.index()
                                                && stock.is(Role.STOCK)
                                                && isOurStock(stock))));
    }

    private boolean qualifiesPrices(Column claim) {
        if (claim.is(Role.UP_TO)) {
            return claims.stream().noneMatch(other -> other.is(Field.FROM) || other.is(Role.PRICE_AT))
                    && (hasBreaks(claim) || !isClaimed(Role.STOCK));
        }
        // Beside a stock, it is the goods that expire.
        boolean ofGoods = claim.has(Sense.EXPIRY)
                && !claim.has(Sense.PRICE, Sense.VALID)
                && (any(Sense.BATCH)
                        || (kind == SheetKind.STOCK && (isCount || any(Sense.STOCK, Sense.ON_HAND, Sense.AVAILABLE))));
        return !ofGoods && !(claim.is(Role.PERCENT_OFF) && claim.from().isEmpty() && isOnlyShown(claim));
    }

    /** Beside a net price, a discount is only for information. A price is net if it says so, or if the figures do. */
    private boolean isOnlyShown(Column off) {
        Column price = find(Role.PRICE)
                .or(() -> claims.stream().filter(claim -> claim.is(Role.PRICE)).findFirst())
                .orElse(null);
        List<RawRow> reduced = rows().rows().stream()
                .filter(row -> Math.abs(Sample.number(row, off)) > 0)
                .toList();
        return price != null
                && (price.has(Sense.NET)
                        || columns.stream()
                                .anyMatch(list -> !reduced.isEmpty()
                                        && reduced.stream().allMatch(row -> {
                                            double before = Sample.number(row, list);
                                            double by = Math.abs(Sample.number(row, off));
                                            double after = Sample.number(row, price);
                                            return before > after
                                                    && DoubleStream.of(
                                                                    before * (1 - by),
                                                                    before * (1 - by / 100),
                                                                    before - by,
                                                                    before * by)
                                                            .anyMatch(net -> Sample.agree(net, after));
                                        })));
    }

    /** A date that no item has two of says when the row was written, unless the demand is said to be that month's. */
    private boolean datesDemand(Column claim) {
        Column demand = claims.stream()
                .filter(other -> other.is(Role.DEMAND))
                .findFirst()
                .orElse(null);
        if (demand == null
                || (demand.unit().isTimed() && demand.unit().timesAYear() == 1 && !claim.is(Role.YEAR))
                || (demand.unit().isTimed()
                        && rows().shape(claim) == Sample.Shape.NUMBERS
                        && !rows().varies(claim, itemKeys()))
                || rows().shape(claim) == Sample.Shape.EMPTY) {
            return false;
        }
        if (claim.is(Role.YEAR)) {
            return isClaimed(Role.PERIOD) || rows().varies(claim, itemKeys());
        }
        return claim.basis() == Column.Basis.GUESS
                ? isPeriodOfDemand(claim)
                : !claim.has(Sense.DATE) || (rows().varies(claim, itemKeys()) && !isPriced());
    }

    /** "Per" or "Unit" over periods belongs to the demand, if it follows that or there are no prices. */
    private boolean isPeriodOfDemand(Column column) {
        return claims.stream().anyMatch(claim -> claim.index() == column.index() && claim.is(Role.PERIOD))
                && claims.stream()
                        .anyMatch(demand ->
                                demand.is(Role.DEMAND) && (!isPriced() || demand.index() + 1 == column.index()));
    }

    /** A colour makes two items of one name if each has a stock or a demand of its own. */
    private boolean partsCounts(Column feature) {
        return rows().varies(feature, offerKeys())
                && !isClaimed(Role.PERIOD)
                && claims.stream()
                        .anyMatch(count ->
                                (count.is(Role.STOCK) || count.is(Role.DEMAND)) && rows().varies(count, offerKeys()));
    }

    /** "Stems per wrap" beside "Price per stem". */
    private boolean countsWhatIsPriced(Column pack) {
        String counted = Word.split(pack.header()).get(0).text();
        return rows().all(pack, cell -> Sample.number(cell) % 1 == 0)
                && claims.stream()
                        .filter(price -> price.role().isPrice() && price.index() != pack.index())
                        .flatMap(price -> Word.split(price.header()).stream())
                        .anyMatch(word -> counted.matches(Pattern.quote(word.text()) + "e?s"));
    }

    private boolean isSizeOfPack(Column column) {
        return column.has(Sense.VARIANT, Sense.SIZE)
                && !column.has(Sense.PACK)
                && claims.stream().anyMatch(claim -> claim.index() == column.index() && claim.is(Role.PACK_SIZE));
    }

    /** Several quantities for one offer can only be its breaks. */
    private boolean hasBreaks(Column column) {
        return rows().varies(
                        column,
                        Stream.concat(
                                        offerKeys().stream(),
                                        columns.stream()
                                                .filter(other -> other.has(Sense.PLACE, Sense.BIN, Sense.BATCH)))
                                .toList());
    }

    private boolean isAboutItems() {
        return isClaimed(Role.SUPPLIER) || find(Role.ITEM).isPresent();
    }

    private boolean isPriced() {
        return claims.stream().anyMatch(claim -> claim.role().isPrice() && (claim.isChosen() || isPaid(claim)));
    }

    private boolean isClaimed(Role role) {
        return claims.stream().anyMatch(claim -> claim.is(role));
    }

    private boolean any(Sense... senses) {
        return columns.stream().anyMatch(column -> column.has(senses));
    }

    private Optional<Column> find(Role role) {
        return taken.stream().filter(column -> column.is(role)).findFirst();
    }

    private List<Column> itemKeys() {
        return taken.stream()
                .filter(column -> List.of(Role.ITEM, Role.CODE, Role.VARIANT).contains(column.role()))
                .toList();
    }

    private List<Column> offerKeys() {
        return Stream.concat(itemKeys().stream(), find(Role.SUPPLIER).stream()).toList();
    }

    private Sample rows() {
        return evidence.rows();
    }
}
