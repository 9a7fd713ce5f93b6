package org.lotwise.schedule;

import org.lotwise.cost.Days;

/**
 * What one item's stock costs under a list of lines, followed day by day.
 *
 * @param shortage of the units short, and of those missing from the safety stock
 * @param leftover the credit for the last stock, less the price of the units that were lost and so never bought
 * @param unitsShort expected; under the strict rules, planned
 */
public record StockCosts(double holding, double shortage, double leftover, double unitsShort) {
    public static StockCosts of(StockCurve stock) {
        return stock.item().risk().map(risk -> priced(stock, risk)).orElseGet(() -> strict(stock));
    }

    private static StockCosts strict(StockCurve stock) {
        DatedItem item = stock.item();
        int days = item.horizon().days();
        double unitDays = 0;
        double lost = 0;
        for (int day = 0; day < days; day++) {
            unitDays += (stock.morning(day) + stock.evening(day)) / 2;
            lost += Math.max(0, -stock.balance(day));
        }
        return new StockCosts(
                item.holding() / Days.PER_YEAR * unitDays, 0, -item.leftoverValue(stock.evening(days - 1)), lost);
    }

    private static StockCosts priced(StockCurve stock, ShortageRisk risk) {
        DatedItem item = stock.item();
        int days = item.horizon().days();
        double safety = item.item().safetyStock();
        double unitDays = 0;
        double missingDays = 0;
        double unitsShort = 0;
        int first = 0;
        double use = 0;
        for (int day = 0; day < days; day++) {
            double evening = Math.max(0, stock.planned(day) - item.use(day));
            unitDays += (Math.max(0, stock.planned(day)) + evening) / 2;
            missingDays += Math.max(0, safety - evening);
            use += item.use(day);
            if (stock.startsPeriod(day + 1)) {
                unitsShort += risk.expectedShort(first, day, stock.planned(first), use);
                first = day + 1;
                use = 0;
            }
        }
        return new StockCosts(
                item.holding() / Days.PER_YEAR * unitDays,
                risk.unitCost() * (unitsShort + missingDays / ShortageRisk.WISH_DAYS),
                risk.sparedPrice() * stock.writtenOff() - item.leftoverValue(stock.planned(days)),
                unitsShort);
    }
}
