package org.lotwise.schedule.lotsizing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Offer;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.ScheduleModel;

/** All items' problems, and what ties them together. Its limits are as wide as the tolerance makes them. Immutable. */
public final class JointProblem {
    public final ScheduleModel model;
    public final int days;
    public final double majorCost;
    public final double budget;
    public final List<ItemProblem> items;
    public final List<SupplierTerms> terms;

    /** A schedule's cost is this and the costs of its lots, visits, days and ends. */
    public final double constant;

    private final double[] room;
    private final BitSet possible = new BitSet();

    /** The checkpoint is run between items, and may throw to stop the work. */
    public JointProblem(ScheduleModel model, Runnable checkpoint) {
        this.model = model;
        days = model.horizon().days();
        majorCost = model.majorCost();
        budget = Tolerance.highest(model.budget());
        terms = model.instance().suppliers().stream().map(SupplierTerms::of).toList();
        Map<String, Integer> positions = new HashMap<>();
        model.instance().suppliers().forEach(supplier -> positions.put(supplier.name(), positions.size()));
        List<ItemProblem> compiled = new ArrayList<>();
        for (DatedItem item : model.items()) {
            checkpoint.run();
            compiled.add(new ItemProblem(model, item, positions, terms));
        }
        items = List.copyOf(compiled);
        for (ItemProblem item : items) {
            for (int stage = 0; stage < item.stages(); stage++) {
                for (int slot = item.firstSlot(stage); slot < item.firstSlot(stage + 1); slot++) {
                    possible.set(visit(item.sourceAt(slot).supplier, item.day(stage)));
                }
            }
        }
        constant = items.stream().mapToDouble(ItemProblem::constant).sum();
        room = IntStream.range(0, days)
                .mapToDouble(day -> Tolerance.highest(model.capacity()) - model.openVolume(day))
                .toArray();
    }

    /** The volume that a day's lines may have. If it is negative, the day can have no line. */
    public double room(int day) {
        return room[day];
    }

    /** The value that a day's lines may have. If it is negative, the day can have no line. */
    public double goodsRoom(int day) {
        return budget - model.commitments().goods(day);
    }

    /** What a day's first line costs. */
    public double majorCost(int day) {
        return model.commitments().booked(day) ? 0 : majorCost;
    }

    public boolean hasCapacity() {
        return Double.isFinite(model.capacity());
    }

    public int visits() {
        return terms.size() * days;
    }

    /** The index of a visit, for loops that make no {@link Visit}. */
    public int visit(int supplier, int day) {
        return supplier * days + day;
    }

    public int index(Visit visit) {
        return visit(visit.supplier(), visit.day());
    }

    public Visit visitAt(int index) {
        return new Visit(index / days, index % days);
    }

    public int dayOf(int visit) {
        return visit % days;
    }

    /** Whether any item can come on a visit. */
    public boolean isPossible(int visit) {
        return possible.get(visit);
    }

    public boolean isPossible(Visit visit) {
        return visit.day() >= 0 && visit.day() < days && possible.get(index(visit));
    }

    /** By supplier, then by day. */
    public IntStream possibleVisits() {
        return possible.stream();
    }

    public SupplierTerms termsOf(int visit) {
        return terms.get(visit / days);
    }

    public SupplierTerms termsOf(Visit visit) {
        return terms.get(visit.supplier());
    }

    /** The price tiers at all slots of all items. */
    public long tierSlots() {
        return items.stream().mapToLong(ItemProblem::tierSlots).sum();
    }

    /** Each item's lots, as lines. */
    public List<OrderLine> lines(LotPlan lots) {
        List<OrderLine> lines = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            for (Lot lot : lots.of(i)) {
                Offer offer = lot.source().offer;
                lines.add(new OrderLine(
                        model.horizon().date(items.get(i).day(lot.stage())),
                        offer.item(),
                        offer.supplier(),
                        lot.packs()));
            }
        }
        return lines;
    }

    /** Each item's lots by stage, from lines. Those that have no slot here, or are too small, are left out. */
    public LotPlan lots(List<OrderLine> lines) {
        Map<String, List<OrderLine>> byItem = lines.stream().collect(Collectors.groupingBy(OrderLine::item));
        List<List<Lot>> lots = new ArrayList<>();
        for (ItemProblem item : items) {
            Map<Integer, Lot> byStage = new TreeMap<>();
            for (OrderLine line : byItem.getOrDefault(item.item.item().name(), List.of())) {
                int day = model.horizon().day(line.delivery());
                int stage = item.stageFrom(day);
                if (stage < item.stages() && item.day(stage) == day) {
                    IntStream.range(item.firstSlot(stage), item.firstSlot(stage + 1))
                            .mapToObj(item::sourceAt)
                            .filter(source ->
                                    source.offer.supplier().equals(line.supplier()) && line.packs() >= source.first(0))
                            .forEach(source -> byStage.put(day, new Lot(stage, source, line.packs())));
                }
            }
            lots.add(List.copyOf(byStage.values()));
        }
        return new LotPlan(lots);
    }
}
