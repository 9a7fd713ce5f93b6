package org.lotwise.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lotwise.schedule.OneItemShop.MONDAY;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.ItemOutlook;
import org.lotwise.model.Outlook;
import org.lotwise.schedule.advice.Service;

/** Holds the expected shortage against draws of the use that share no code with it. */
class ShortageRiskTest {
    private static final int DRAWS = 200_000;

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 1, 2.5})
    void theGammasLossAndTailAreThoseOfDraws(double variation) {
        StandardGamma gamma = StandardGamma.of(variation);
        double[] draws = DoubleStream.generate(() -> (draw(variation) - 1) / variation)
                .limit(DRAWS)
                .toArray();

        for (double z : List.of(0.0, 0.7, 2.0)) {
            assertThat(gamma.loss(1, z)).isCloseTo(meanAbove(draws, z), within(0.006));
            assertThat(gamma.chanceAbove(z)).isCloseTo(shareAbove(draws, z), within(0.006));
            assertThat(gamma.quantile(1 - gamma.chanceAbove(z))).isCloseTo(z, within(1e-6));
        }
    }

    /** The model has one skew for all days, that of its exposure, and so is not exact. */
    @ParameterizedTest
    @CsvSource({"0.3, 7, 75", "0.3, 14, 150", "0.8, 14, 200", "1.5, 21, 300"})
    void theShortageBeforeADeliveryIsThatOfASimulation(double variation, int days, double stock) {
        Instance shop = OneItemShop.of(stock, new Outlook(0.5, variation, List.of()));
        PricedSchedule nothing = Replay.of(OneItemShop.model(shop, days), List.of());
        Service service = Service.of(nothing);
        double[] uses = uses(variation, days);
        double lost = meanAbove(uses, stock);

        assertThat(nothing.costs().shortage()).isCloseTo(0.5 * 2 * lost, withinPercentage(5));
        assertThat(1 - service.served()).isCloseTo(lost / (10 * days), withinPercentage(5));
        assertThat(service.items().get(0).chanceOfRunningOut()).isCloseTo(shareAbove(uses, stock), within(0.04));
    }

    @Test
    void theShortageAroundADeliveryIsThatOfASimulation() {
        Instance shop = OneItemShop.of(80, new Outlook(0.5, 0.5, List.of()));
        PricedSchedule schedule = Replay.of(
                OneItemShop.model(shop, 21), List.of(new OrderLine(MONDAY.plusDays(7), "Flour", "North", 32)));
        // The last fortnight is drawn so that the three weeks together vary as they should.
        double later = Math.sqrt(Math.pow(deviation(0.5, 21), 2) - Math.pow(deviation(0.5, 7), 2)) / 140;
        double first = deviation(0.5, 7) / 70;

        double lost = 0;
        for (int i = 0; i < DRAWS; i++) {
            double left = 80 - 70 * draw(first);
            lost += (Math.max(0, -left) + Math.max(0, 140 * draw(later) - Math.max(0, left) - 160)) / DRAWS;
        }

        // The model takes the first loss as still owed, and so errs on the safe side.
        assertThat(schedule.costs().shortage()).isBetween(lost, 1.4 * lost);
    }

    /** Once the plan itself runs out, the model gives no credit for the weeks that turn out quiet. */
    @Test
    void aPlannedShortageIsOverstatedByLessThanHalfADeviation() {
        Instance shop = OneItemShop.of(120, new Outlook(0.5, 0.3, List.of()));
        double lost = meanAbove(uses(0.3, 14), 120);

        assertThat(Replay.of(OneItemShop.model(shop, 14), List.of()).costs().shortage())
                .isBetween(lost, lost + 0.4 * deviation(0.3, 14));
    }

    /** With one in stock and 0.9 expected in six weeks, a second is wanted about one time in four. */
    @Test
    void aSlowItemInWholeUnitsIsNotTakenAsSteady() {
        Instance usual = OneItemShop.of(1, new Outlook(0.5, 0.15, List.of()));
        Item slow = usual.items().get(0).toBuilder().demand(8).build();
        Item steady =
                slow.toBuilder().outlook(new ItemOutlook(null, 0.15, false)).build();
        double mean = 8 * 42 / 365.0;
        double poissonServed = (1 - Math.exp(-mean)) / mean;

        assertThat(served(usual.toBuilder().items(List.of(slow)).build())).isCloseTo(poissonServed, within(0.1));
        assertThat(served(usual.toBuilder().items(List.of(steady)).build())).isGreaterThan(0.9);
    }

    @Test
    void aDearerShortageBuysMoreStockAndServesMore() {
        List<Service> services = DoubleStream.of(0.1, 0.5, 5)
                .mapToObj(rate ->
                        Service.of(OneItemShop.plan(OneItemShop.of(100, new Outlook(rate, 0.6, List.of())), 91)))
                .toList();

        assertThat(services.stream().map(Service::served)).isSorted().doesNotHaveDuplicates();
        assertThat(services.stream().map(Service::averageStockValue)).isSorted().doesNotHaveDuplicates();
    }

    private static double served(Instance shop) {
        return Service.of(Replay.of(OneItemShop.model(shop, 42), List.of())).served();
    }

    /** Of so many days at 10 a day, by the formula of the manual. */
    private double[] uses(double variation, int days) {
        double deviation = deviation(variation, days);
        return DoubleStream.generate(() -> 10 * days * draw(deviation / (10 * days)))
                .limit(DRAWS)
                .toArray();
    }

    private static double deviation(double variation, int days) {
        double exposure =
                UsualOrders.of(OneItemShop.of(0, Outlook.NONE)).get("Flour").exposureDays();
        return variation * 70 * Math.pow(days / 7.0, 0.6) * (1 + 0.6 * (1 - days / exposure));
    }

    /** A gamma variable with a mean of 1, by Marsaglia and Tsang's method. */
    private double draw(double variation) {
        double shape = 1 / (variation * variation);
        double d = shape + 1 - 1.0 / 3;
        while (true) {
            double x = random.nextGaussian();
            double v = Math.pow(1 + x / Math.sqrt(9 * d), 3);
            if (v > 0 && Math.log(random.nextDouble()) < x * x / 2 + d - d * v + d * Math.log(v)) {
                return d * v * Math.pow(random.nextDouble(), 1 / shape) / shape;
            }
        }
    }

    private static double meanAbove(double[] draws, double level) {
        return DoubleStream.of(draws).map(draw -> Math.max(0, draw - level)).sum() / draws.length;
    }

    private static double shareAbove(double[] draws, double level) {
        return (double) DoubleStream.of(draws).filter(draw -> draw > level).count() / draws.length;
    }
}
