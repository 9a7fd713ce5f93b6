package org.lotwise.purchasing.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lotwise.demand.History;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.Weekdays;

/** A back-test in words: how it came out, and what it assumed. */
public final class Verdict {
    /** Any small change to the orders moves a year's cost by about this much, and that of fewer weeks by more. */
    private static final double CHANCE = 0.05;

    /** In fewer weeks, one order that is sent just before the end or just after it can decide. */
    private static final int FEW_WEEKS = 13;

    private Verdict() {}

    /** The weeks, and a sentence for each rival. A loss is worded as a gain is. */
    public static List<String> of(Backtest test) {
        if (test.weeks() == 0) {
            return List.of(Texts.get("backtest.nothingYet"));
        }
        String currency = test.trial().given().currency();
        Outcome own = test.lotwise();
        List<String> sentences = new ArrayList<>();
        sentences.add(Texts.get(
                test.weeks() < test.trial().weeks() ? "backtest.part" : "backtest.whole",
                test.weeks(),
                test.trial().from(),
                test.end().minusDays(1),
                Money.of(own.cost(), currency),
                Numbers.percent(own.served(), 1),
                test.trial().weeks()));
        for (Outcome rival : test.outcomes().subList(1, test.outcomes().size())) {
            double saving = Numbers.shownDifference(rival.cost(), own.cost());
            double share = rival.cost() > 0 ? Math.abs(saving) / rival.cost() : 0;
            String comparison = Texts.get(
                    saving == 0 ? "backtest.same" : saving > 0 ? "backtest.gain" : "backtest.loss",
                    Money.of(Math.abs(saving), currency),
                    rival.cost() > 0 ? Numbers.percent(share, share < 0.1 ? 1 : 0) : "–",
                    Texts.get("backtest.rival." + rival.way().id()),
                    Numbers.percent(rival.served(), 1));
            sentences.add(
                    saving != 0
                                    && rival.cost() > 0
                                    && share < CHANCE * Math.sqrt((double) Trial.USUAL_WEEKS / test.weeks())
                            ? Texts.sentences(comparison, Texts.get("backtest.near"))
                            : comparison);
        }
        if (test.weeks() < FEW_WEEKS) {
            sentences.add(Texts.get("backtest.few"));
        }
        double goods = own.purchases().stream().mapToDouble(Purchase::amount).sum() - own.premium();
        sentences.add(Texts.get("backtest.goods", Money.of(goods, currency)));
        test.outcomes().stream()
                .filter(outcome -> outcome.daysOverLimit() > 0)
                .forEach(outcome -> sentences.add(
                        Texts.get("backtest.overLimit", outcome.way().label(), outcome.daysOverLimit())));
        return sentences;
    }

    /** What holds for every trial, and then what holds for this one. */
    public static List<String> assumptions(Trial trial) {
        List<String> all = new ArrayList<>(List.of(
                Texts.get("backtest.assumes.week", Weekdays.label(trial.from().getDayOfWeek())),
                Texts.get("backtest.assumes.terms"),
                Texts.get(
                        trial.given().outlook().shortageRate() == null
                                ? "backtest.assumes.usualRate"
                                : "backtest.assumes.rate",
                        Numbers.plain(100 * trial.shortageRate()) + "%"),
                Texts.get("backtest.assumes.sales"),
                Texts.get("backtest.assumes.rule")));
        long entered = trial.items().stream()
                .flatMap(item -> Rhythm.today(item).stream())
                .count();
        if (entered > 0) {
            String model = Texts.get("backtest.assumes.today");
            all.add(
                    entered == trial.items().size()
                            ? model
                            : Texts.sentences(
                                    model,
                                    Texts.get(
                                            "backtest.assumes.partly",
                                            entered,
                                            trial.items().size())));
        }
        ofItems(trial, "backtest.assumes.typed", item -> item.history().isEmpty())
                .ifPresent(all::add);
        ofItems(
                        trial,
                        "backtest.assumes.spread",
                        item -> item.history()
                                .filter(history -> hasLongPeriods(history, trial))
                                .isPresent())
                .ifPresent(all::add);
        ofItems(trial, "backtest.assumes.unknown", item -> hasUnknownDays(item, trial))
                .ifPresent(all::add);
        ofItems(trial, "backtest.assumes.new", item -> isFirstUsedIn(item, trial))
                .ifPresent(all::add);
        long unsupplied =
                trial.given().items().stream().filter(item -> item.demand() > 0).count()
                        - trial.items().stream()
                                .filter(item -> item.item().demand() > 0)
                                .count();
        if (unsupplied > 0) {
            all.add(Texts.get("backtest.assumes.noOffer", unsupplied));
        }
        return all;
    }

    private static Optional<String> ofItems(Trial trial, String key, Predicate<TrialItem> concerned) {
        List<TrialItem> items = trial.items().stream().filter(concerned).toList();
        return items.stream().findFirst().map(first -> Texts.get(key, items.size(), Texts.excerpt(first.name())));
    }

    private static boolean hasLongPeriods(History history, Trial trial) {
        return IntStream.range(0, history.size())
                .anyMatch(at -> history.days(at) > 1
                        && !Double.isNaN(history.used(at))
                        && history.startDay(at + 1) > trial.from().toEpochDay());
    }

    private static boolean isFirstUsedIn(TrialItem item, Trial trial) {
        return item.history()
                .flatMap(History::firstUse)
                .filter(day -> !day.isBefore(trial.from()) && day.isBefore(trial.end()))
                .isPresent();
    }

    private static boolean hasUnknownDays(TrialItem item, Trial trial) {
        return Arrays.stream(item.recorded(trial.from(), 7 * trial.weeks())).anyMatch(Double::isNaN);
    }
}
