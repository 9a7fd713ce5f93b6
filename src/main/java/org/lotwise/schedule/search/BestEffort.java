package org.lotwise.schedule.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.lotsizing.LotSizing;
import org.lotwise.schedule.lotsizing.Source;
import org.lotwise.schedule.lotsizing.SupplierTerms;

/**
 * Goes through the days once, and orders what a given schedule wishes and what would otherwise run short, as far as the
 * limits allow. Its result keeps every rule but that of stock, so it is what can be shown when no schedule keeps them all.
 */
public final class BestEffort {
    private final JointProblem problem;
    private final LotPlan wishes;
    private final List<List<Lot>> lots;
    private final double[] stock;
    private int day;
    private double volume;
    private double goods;

    /** An item's line of the day, while it is being sized. */
    private static final class Line {
        final int item;
        final int stage;
        final Source source;
        final long needed;
        final long wished;
        final long most;
        long packs;

        Line(int item, int stage, Source source, long needed, long wished, long most) {
            this.item = item;
            this.stage = stage;
            this.source = source;
            this.needed = Math.min(most, needed);
            this.wished = Math.min(most, Math.max(needed, wished));
            this.most = most;
        }

        double bill() {
            return packs == 0 ? 0 : source.bill(packs);
        }
    }

    private BestEffort(JointProblem problem, LotPlan wishes) {
        this.problem = problem;
        this.wishes = wishes;
        lots = Stream.<List<Lot>>generate(ArrayList::new).limit(wishes.items()).toList();
        stock = problem.items.stream()
                .mapToDouble(item -> item.item.openingStock())
                .toArray();
    }

    /** The wishes are each item's lots; with none at all, everything is bought just in time. It ends early if told to stop. */
    public static LotPlan of(JointProblem problem, LotPlan wishes, BooleanSupplier stop) {
        BestEffort effort = new BestEffort(problem, wishes);
        for (; effort.day < problem.days && !stop.getAsBoolean(); effort.day++) {
            effort.planDay();
        }
        return new LotPlan(effort.lots);
    }

    private void planDay() {
        volume = 0;
        goods = 0;
        Map<Integer, List<Line>> bySupplier = new TreeMap<>();
        List<Line> lines = new ArrayList<>();
        List<Line> spare = new ArrayList<>();
        for (int item = 0; item < stock.length; item++) {
            stock[item] += problem.items.get(item).item.arriving(day);
            candidates(item, bySupplier.keySet(), spare).ifPresent(line -> {
                lines.add(line);
                bySupplier
                        .computeIfAbsent(line.source.supplier, absent -> new ArrayList<>())
                        .add(line);
            });
        }
        // Small needs first, so that the fewest items go short.
        lines.sort(Comparator.comparingDouble(
                line -> line.needed * line.source.pack * problem.items.get(line.item).volume));
        lines.forEach(line -> grow(line, line.needed));
        bySupplier.forEach((supplier, its) -> reachMinimum(supplier, its, spare, lines));
        lines.stream()
                .filter(line -> line.packs > 0
                        || problem.terms.get(line.source.supplier).minimum() == 0)
                .forEach(line -> grow(line, line.wished));
        for (Line line : lines) {
            if (line.packs > 0) {
                lots.get(line.item).add(new Lot(line.stage, line.source, line.packs));
                stock[line.item] += line.packs * line.source.pack;
            }
        }
        for (int item = 0; item < stock.length; item++) {
            stock[item] = Math.max(0, stock[item] - problem.items.get(item).item.use(day));
        }
    }

    /** The line that an item wishes or needs today. If it has none, the lines that it could have go to the spare ones. */
    private Optional<Line> candidates(int position, Set<Integer> coming, List<Line> spare) {
        ItemProblem item = problem.items.get(position);
        int stage = item.stageFrom(day);
        if (stage == item.stages() || item.day(stage) != day) {
            return Optional.empty();
        }
        double lacking = lacking(item, stage, stock[position]);
        double shelfRoom = item.item.mostStock(day) + DatedItem.TOLERANCE - stock[position];
        Lot wish = wishes.of(position).stream()
                .filter(lot -> lot.stage() == stage)
                .findFirst()
                .orElse(null);
        List<Line> possible = new ArrayList<>();
        for (int slot = item.firstSlot(stage); slot < item.firstSlot(stage + 1); slot++) {
            Source source = item.sourceAt(slot);
            long most = Math.min(source.mostPacks, LotSizing.stepsWithin(shelfRoom, source.pack));
            if (most >= source.first(0)) {
                long needed = lacking > 0 ? Math.max(source.first(0), source.packsFor(lacking)) : 0;
                possible.add(new Line(
                        position,
                        stage,
                        source,
                        needed,
                        wish != null && wish.source().equals(source) ? wish.packs() : 0,
                        most));
            }
        }
        Optional<Line> chosen = possible.stream()
                .filter(line -> line.wished > 0)
                .min(Comparator.comparing(
                                (Line line) -> wish == null || !wish.source().equals(line.source))
                        .thenComparing(line -> line.needed * line.source.pack < lacking)
                        .thenComparingDouble(line -> line.source.bill(line.wished) + opening(line.source, coming)));
        if (chosen.isEmpty()) {
            spare.addAll(possible);
        }
        return chosen;
    }

    private double opening(Source source, Set<Integer> coming) {
        SupplierTerms terms = problem.terms.get(source.supplier);
        return coming.contains(source.supplier) ? 0 : terms.fee() + terms.minimum();
    }

    /** The units that an item needs today to keep its safety stock until its next stage. */
    private double lacking(ItemProblem item, int stage, double morning) {
        double level = morning;
        double lacking = 0;
        for (int later = day; later < (stage + 1 < item.stages() ? item.day(stage + 1) : problem.days); later++) {
            level += (later > day ? item.item.arriving(later) : 0) - item.item.use(later);
            lacking = Math.max(lacking, item.item.item().safetyStock() - DatedItem.TOLERANCE - level);
        }
        return lacking;
    }

    /** Fills a visit up to its minimum value, first as wished and then with anything; or else gives it up. */
    private void reachMinimum(int supplier, List<Line> visit, List<Line> spare, List<Line> all) {
        double minimum = problem.terms.get(supplier).minimum();
        double missing = minimum - visit.stream().mapToDouble(Line::bill).sum();
        for (Line line : visit) {
            missing -= minimum > 0 ? grow(line, line.wished) : 0;
        }
        List<Line> fillers = Stream.concat(
                        visit.stream(), spare.stream().filter(line -> line.source.supplier == supplier))
                .toList();
        for (int i = 0; i < fillers.size() && missing > 0; i++) {
            Line line = fillers.get(i);
            double price = line.source.price(line.source.tiers() - 1);
            if (price > 0) {
                missing -= grow(
                        line, Math.max(line.source.first(0), line.source.packsFor((line.bill() + missing) / price)));
            }
        }
        for (Line line : fillers) {
            if (missing > 0) {
                resize(line, 0);
            } else if (line.packs > 0 && line.wished == 0) {
                all.add(line);
                spare.removeIf(other -> other.item == line.item);
            }
        }
    }

    /** Raises a line towards so many packs, as far as the limits allow. Returns by how much its bill rose. */
    private double grow(Line line, long wanted) {
        double before = line.bill();
        double packVolume = line.source.pack * problem.items.get(line.item).volume;
        long packs = Math.min(wanted, line.most);
        if (packVolume > 0) {
            packs = Math.min(packs, line.packs + LotSizing.stepsWithin(problem.room(day) - volume, packVolume));
        }
        for (int tier = line.source.tiers() - 1; tier >= 0 && problem.room(day) >= 0; tier--) {
            double affordable = (problem.goodsRoom(day) - goods + before - line.source.fixed(tier))
                    / (line.source.price(tier) * line.source.pack);
            long most = Math.min(Math.min(packs, line.source.last(tier)), LotSizing.stepsWithin(affordable, 1));
            // A larger order at a lower price may be worth less, and take its visit below the minimum.
            if (most >= line.source.first(tier) && most > line.packs && line.source.bill(most) >= before) {
                resize(line, most);
            }
        }
        return line.bill() - before;
    }

    private void resize(Line line, long packs) {
        volume += (packs - line.packs) * line.source.pack * problem.items.get(line.item).volume;
        goods -= line.bill();
        line.packs = packs;
        goods += line.bill();
    }
}
