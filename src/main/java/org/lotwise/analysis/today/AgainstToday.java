package org.lotwise.analysis.today;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.OfferKey;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * Today's way beside the best plan for the same items.
 *
 * @param notes the items that are left out or read in one of two ways, and the pins and exclusions that today's way ignores
 */
public record AgainstToday(CurrentPractice today, SolveResult plan, List<String> notes) {
    private static final int MOST_SENTENCES = 6;

    /**
     * Compares the items for which it is entered how they are bought.
     *
     * @throws InputException if there is none
     */
    public static AgainstToday of(Instance whole, Scenario scenario, Solver solver, SolveMonitor monitor) {
        Set<OfferKey> offered = whole.offers().stream()
                .map(offer -> new OfferKey(offer.item(), offer.supplier()))
                .collect(Collectors.toSet());
        Set<String> excluded = whole.suppliers().stream()
                .filter(Supplier::excluded)
                .map(Supplier::name)
                .collect(Collectors.toSet());
        List<String> notes = new ArrayList<>();
        List<Item> used =
                whole.items().stream().filter(item -> item.demand() > 0).toList();
        List<Item> entered = used.stream()
                .filter(item -> isEntered(item, offered, excluded, notes))
                .toList();
        if (entered.isEmpty()) {
            throw new InputException(notes.isEmpty() ? Texts.get("whatIf.nothingEntered") : notes.get(0));
        }
        List<String> said = new ArrayList<>(notes.subList(0, Math.min(notes.size(), MOST_SENTENCES)));
        if (entered.size() < used.size()) {
            said.add(0, Texts.get("whatIf.someEntered", entered.size(), used.size()));
        }
        Set<String> names = entered.stream().map(Item::name).collect(Collectors.toSet());
        Instance part = whole.toBuilder()
                .items(entered)
                .offers(whole.offers().stream()
                        .filter(offer -> names.contains(offer.item()))
                        .toList())
                .openOrders(List.of())
                .build();
        Instance unbound = part.toBuilder()
                .items(entered.stream()
                        .map(item -> item.toBuilder().supplier("").build())
                        .toList())
                .suppliers(part.suppliers().stream()
                        .map(supplier -> supplier.toBuilder().excluded(false).build())
                        .toList())
                .build();
        return new AgainstToday(
                CurrentPractice.of(CostModel.of(unbound, scenario)),
                solver.solve(CostModel.of(part, scenario), monitor),
                said);
    }

    public double saving() {
        return Numbers.shownDifference(today.costs().total(), plan.plan().totalCost());
    }

    /** The saving, the limits that today's way breaks, and what was assumed. */
    public List<String> findings() {
        double total = today.costs().total();
        List<String> findings = new ArrayList<>();
        if (saving() >= Numbers.HALF_A_CENT) {
            findings.add(Texts.get("whatIf.saves", Numbers.money(saving()), Numbers.percent(saving() / total, 1)));
            double onPrices = Numbers.shownDifference(
                    today.costs().purchase(), plan.plan().costs().purchase());
            findings.add(Texts.sentences(
                    change("whatIf.onPrices", onPrices),
                    change("whatIf.onRunning", Numbers.shownDifference(saving(), onPrices))));
        } else if (saving() > -Numbers.HALF_A_CENT) {
            findings.add(Texts.get("whatIf.savesNothing"));
        } else {
            findings.add(Texts.get(
                    today.broken().isEmpty() ? "whatIf.todayCheaper" : "whatIf.todayCheaperBroken",
                    Numbers.money(-saving())));
        }
        today.broken().stream()
                .limit(MOST_SENTENCES)
                .forEach(term -> findings.add(Texts.get("whatIf.todayBreaks", term)));
        if (today.broken().size() > MOST_SENTENCES) {
            findings.add(Texts.get("whatIf.moreBroken", today.broken().size() - MOST_SENTENCES));
        }
        findings.addAll(notes);
        findings.add(Texts.get("whatIf.assumed", Numbers.rounded(today.ordersPerYear(), 1)));
        if (!plan.proven()) {
            findings.add(Texts.get("whatIf.planUnproven"));
        }
        return findings;
    }

    private static String change(String subjectKey, double saved) {
        return Math.abs(saved) < Numbers.HALF_A_CENT
                ? Texts.get("whatIf.partSame", Texts.get(subjectKey))
                : Texts.get(
                        saved > 0 ? "whatIf.partLess" : "whatIf.partMore",
                        Texts.get(subjectKey),
                        Numbers.money(Math.abs(saved)));
    }

    private static boolean isEntered(Item item, Set<OfferKey> offered, Set<String> excluded, List<String> notes) {
        String supplier = item.currentSupplier();
        Double days = item.currentIntervalDays();
        boolean sized = item.currentQuantity() != null || days != null;
        if (supplier.isEmpty() || !sized || !offered.contains(new OfferKey(item.name(), supplier))) {
            if (sized || !supplier.isEmpty()) {
                notes.add(Texts.get(
                        sized && !supplier.isEmpty() ? "whatIf.noPrice" : "whatIf.halfEntered", item.name(), supplier));
            }
            return false;
        }
        double used = Days.of(CurrentPractice.interval(item));
        if (days != null && !CurrentPractice.agrees(item)) {
            notes.add(Texts.get("whatIf.disagree", item.name(), Numbers.rounded(used, 1), days));
        }
        if (excluded.contains(supplier)
                || !(item.supplier().isEmpty() || item.supplier().equals(supplier))) {
            notes.add(Texts.get("whatIf.notAllowed", item.name(), supplier));
        }
        return true;
    }
}
