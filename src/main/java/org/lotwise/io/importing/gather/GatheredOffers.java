package org.lotwise.io.importing.gather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.table.Messages;
import org.lotwise.model.Discount;
import org.lotwise.model.Limit;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** The offers and price breaks of an import. A key with "" for its item or its supplier holds terms for all of them. */
public final class GatheredOffers {
    private static final List<Field> TERMS = Table.OFFERS.fields().stream()
            .filter(field -> field != Field.OFFER_ITEM && field != Field.OFFER_SUPPLIER)
            .toList();

    private final Messages messages;
    private final GatheredRows offers = new GatheredRows();
    private final GatheredRows general = new GatheredRows();
    private final GatheredRows breaks = new GatheredRows();
    private final Map<OfferKey, Integer> positions = new HashMap<>();
    private final Map<OfferKey, Declined> declined = new HashMap<>();
    private final Map<OfferKey, Minimum> minimums = new HashMap<>();
    private final Map<OfferKey, Paid> paid = new LinkedHashMap<>();
    /** For each break, its offer's position in the high half and its own in the low, so that sorting groups them. */
    private final LongStream.Builder owners = LongStream.builder();

    /** The prices that say when they hold. They join the breaks at the end, once it is known which of them last. */
    private final Map<OfferKey, List<DatedPrices.Price>> dated = new LinkedHashMap<>();

    private final Map<OfferKey, List<Row>> openPrices;
    private final LocalDate today;

    // Each row asks for its offer several times.
    private @Nullable OfferKey latestKey;
    private int latestIndex;
    private long datedCount;

    private record Declined(double from, String words, SourceRow origin) {}

    private record Paid(String price, String packSize, SourceRow origin) {}

    private record Minimum(String text, SourceRow origin) {}

    GatheredOffers(Draft open, LocalDate today, Messages messages) {
        this.messages = messages;
        this.today = today;
        openPrices = open.rows(Table.BREAKS).stream().collect(Collectors.groupingBy(Row::offerKey));
    }

    public boolean isInOpenFile(OfferKey key) {
        return openPrices.containsKey(key);
    }

    /** The code in a supplier's list. An offer keeps its first. */
    public void articleCode(OfferKey key, String code, SourceRow origin) {
        int index = offer(key, origin);
        if (offers.rows().get(index).get(Field.ARTICLE_CODE).isEmpty()) {
            offers.replace(index, Field.ARTICLE_CODE, code, origin);
        }
    }

    /** The position of an offer, which is added if it is new. */
    public int offer(OfferKey key, SourceRow origin) {
        if (key.equals(latestKey)) {
            return latestIndex;
        }
        Integer index = positions.get(key);
        if (index == null) {
            Row row = Row.empty(Table.OFFERS)
                    .with(Field.OFFER_ITEM, key.item())
                    .with(Field.OFFER_SUPPLIER, key.supplier());
            index = rowsFor(key).add(row, origin);
            positions.put(key, index);
            Limit.PRICE_BREAKS.check(index + 1L, origin.source());
        }
        latestKey = key;
        latestIndex = index;
        return index;
    }

    public void set(OfferKey key, Field field, String text, SourceRow origin) {
        int index = offer(key, origin);
        if (!rowsFor(key).rows().get(index).get(field).equals(text)) {
            String subject = rowsFor(key) == offers ? key.item() + " / " + key.supplier() : key.item() + key.supplier();
            rowsFor(key).set(index, field, text, origin, subject, messages);
        }
    }

    /** Fills the terms that an offer lacks from another's; false if there were none to take. */
    public boolean inherit(OfferKey key, OfferKey from) {
        return copyTerms(Objects.requireNonNull(positions.get(key)), rowsFor(from), positions.get(from));
    }

    public void minimum(OfferKey key, String text, SourceRow origin) {
        Minimum first = minimums.putIfAbsent(key, new Minimum(text, origin));
        if (first != null && !first.text().equals(text)) {
            messages.fault(
                    origin.describe(Role.MINIMUM),
                    "sheet.twoValues",
                    Role.MINIMUM.label(),
                    text,
                    first.text(),
                    first.origin().describe(Role.MINIMUM),
                    Texts.excerpt(key.item()));
        }
    }

    public void price(OfferKey key, String from, String price, DatedPrices.Days days, SourceRow origin) {
        Row row = Row.empty(Table.BREAKS)
                .with(Field.BREAK_ITEM, key.item())
                .with(Field.BREAK_SUPPLIER, key.supplier())
                .with(Field.FROM, from)
                .with(Field.PRICE, price);
        if (days.equals(DatedPrices.Days.ALWAYS)) {
            add(row, origin);
        } else {
            dated.computeIfAbsent(key, absent -> new ArrayList<>()).add(new DatedPrices.Price(row, days, origin));
            Limit.PRICE_BREAKS.check(++datedCount, origin.source());
        }
    }

    /** A price that was paid, or is on an order. It makes an offer only if no list has priced that. */
    public void paid(OfferKey key, String price, String packSize, SourceRow origin) {
        paid.put(key, new Paid(price, packSize, origin));
    }

    /** Notes a row that has words in place of its price. It is a fault if the offer has a price for a larger quantity. */
    public void declined(OfferKey key, double from, String words, SourceRow origin) {
        declined.putIfAbsent(spellingless(key), new Declined(from, words, origin));
    }

    /** Applies the general terms and the minimum orders, drops repeated breaks, and puts the two tables in place. */
    void finish(Map<Table, GatheredRows> tables) {
        addPaid();
        BitSet dropped = settleDates(tables.computeIfAbsent(Table.EVENTS, absent -> new GatheredRows()));
        for (int i = 0; !general.rows().isEmpty() && i < offers.rows().size(); i++) {
            OfferKey key = offers.rows().get(i).offerKey();
            copyTerms(i, general, positions.get(new OfferKey(key.item(), "")));
            copyTerms(i, general, positions.get(new OfferKey("", key.supplier())));
        }

        long[] sorted = owners.build().sorted().toArray();
        List<Integer> group = new ArrayList<>();
        for (int i = 0; i < sorted.length; i++) {
            int owner = (int) (sorted[i] >> Integer.SIZE);
            group.add((int) sorted[i]);
            if (i + 1 == sorted.length || sorted[i + 1] >> Integer.SIZE != owner) {
                group.removeIf(dropped::get);
                dropRepeats(group, dropped);
                checkDeclined(offers.rows().get(owner), group);
                applyMinimum(offers.rows().get(owner), group, dropped);
                group.clear();
            }
        }
        GatheredRows kept = new GatheredRows();
        for (int i = dropped.nextClearBit(0); i < sorted.length; i = dropped.nextClearBit(i + 1)) {
            kept.add(breaks.rows().get(i), breaks.origin(i));
        }
        tables.put(Table.OFFERS, offers);
        tables.put(Table.BREAKS, kept);
    }

    private void addPaid() {
        if (!paid.isEmpty()) {
            breaks.rows().forEach(row -> paid.remove(row.offerKey()));
            paid.keySet().removeAll(dated.keySet());
        }
        paid.forEach((key, its) -> {
            price(key, "0", its.price(), DatedPrices.Days.ALWAYS, its.origin());
            if (!its.packSize().isEmpty()) {
                set(key, Field.PACK_SIZE, its.packSize(), its.origin());
            }
        });
    }

    private boolean copyTerms(int index, GatheredRows rows, @Nullable Integer source) {
        boolean copied = false;
        for (Field field : TERMS) {
            String text = source == null ? "" : rows.rows().get(source).get(field);
            if (source != null
                    && !text.isEmpty()
                    && offers.rows().get(index).get(field).isEmpty()) {
                offers.replace(index, field, text, rows.origin(new Cell(field, source)));
                copied = true;
            }
        }
        return copied;
    }

    /** Without its lower price, the offer's next break would pass for its minimum order. */
    private void checkDeclined(Row offer, List<Integer> group) {
        Declined gap = declined.isEmpty() ? null : declined.get(spellingless(offer.offerKey()));
        if (gap != null
                && group.stream().anyMatch(index -> breaks.rows().get(index).number(Field.FROM) > gap.from())) {
            messages.fault(gap.origin().describe(Field.PRICE), "sheet.gapInBreaks", Texts.excerpt(gap.words()));
        }
    }

    private void add(Row price, SourceRow origin) {
        int index = breaks.add(price, origin);
        Limit.PRICE_BREAKS.check(index + 1L, origin.source());
        owners.add((long) offer(price.offerKey(), origin) << Integer.SIZE | index);
    }

    /** Gives each offer with dated prices those that last. The breaks that it had without dates are returned, as replaced. */
    private BitSet settleDates(GatheredRows events) {
        BitSet replaced = new BitSet();
        for (int i = 0; !dated.isEmpty() && i < breaks.rows().size(); i++) {
            List<DatedPrices.Price> its = dated.get(breaks.rows().get(i).offerKey());
            if (its != null) {
                its.add(0, new DatedPrices.Price(breaks.rows().get(i), DatedPrices.Days.ALWAYS, breaks.origin(i)));
                replaced.set(i);
            }
        }
        dated.forEach((key, listed) -> {
            listed.sort(Comparator.comparingInt(price -> price.origin().row()));
            SourceRow origin = listed.get(0).origin();
            List<DatedPrices.Price> all = new ArrayList<>(listed);
            List<Row> open = openPrices.getOrDefault(key, List.of());
            if (new DatedPrices(today, listed).relyOn(open)) {
                open.forEach(row -> all.add(new DatedPrices.Price(row, DatedPrices.Days.ALWAYS, origin)));
            }
            DatedPrices prices = new DatedPrices(today, all);
            prices.lasting().forEach(price -> add(price.row(), price.origin()));
            List<Row> changes = prices.events(key);
            changes.forEach(event -> events.add(event, origin));
            if (!changes.isEmpty()
                    || (!prices.lasting().isEmpty() && prices.lasting().size() < listed.size())) {
                messages.noteOnRow(
                        origin.source(),
                        origin.row(),
                        changes.isEmpty() ? "sheet.replacedPrice" : "sheet.priceEvent",
                        key.item());
            }
        });
        return replaced;
    }

    private void dropRepeats(List<Integer> group, BitSet dropped) {
        Map<String, String> prices = new HashMap<>();
        for (int index : group) {
            Row row = breaks.rows().get(index);
            if (row.get(Field.PRICE).equals(prices.putIfAbsent(row.get(Field.FROM), row.get(Field.PRICE)))) {
                dropped.set(index);
                SourceRow origin = breaks.origin(index);
                messages.noteOnRow(origin.source(), origin.row(), "sheet.repeatedRow", row.get(Field.BREAK_ITEM));
            }
        }
    }

    /** The break in force at the minimum moves up to it, and those below go. */
    private void applyMinimum(Row offer, List<Integer> group, BitSet dropped) {
        OfferKey key = offer.offerKey();
        Minimum minimum = minimums.getOrDefault(key, minimums.get(new OfferKey(key.item(), "")));
        if (minimum == null) {
            return;
        }
        ToDoubleFunction<Integer> from = index -> breaks.rows().get(index).number(Field.FROM);
        double least = Row.parse(minimum.text());
        List<Integer> reached = group.stream()
                .filter(index -> !dropped.get(index) && from.applyAsDouble(index) <= least)
                .toList();
        double inForce = reached.stream().mapToDouble(from).max().orElse(0);
        if (least < 0) {
            messages.fault(minimum.origin().describe(Role.MINIMUM), "model.negative", minimum.text());
        } else if (reached.size() > 1 && offer.get(Field.DISCOUNT).equals(Discount.INCREMENTAL.id())) {
            messages.fault(minimum.origin().describe(Role.MINIMUM), "sheet.minimumPastBreak", minimum.text());
        }
        for (int index : reached) {
            if (from.applyAsDouble(index) == inForce) {
                breaks.replace(index, Field.FROM, minimum.text(), breaks.origin(index));
            } else {
                dropped.set(index);
            }
        }
    }

    private static OfferKey spellingless(OfferKey key) {
        return new OfferKey(Names.key(key.item()), Names.key(key.supplier()));
    }

    private GatheredRows rowsFor(OfferKey key) {
        return key.item().isEmpty() || key.supplier().isEmpty() ? general : offers;
    }
}
