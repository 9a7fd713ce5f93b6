package org.lotwise.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lotwise.demand.Forecast;
import org.lotwise.demand.Forecaster;
import org.lotwise.schedule.StandardGamma;

/**
 * The error of the next four weeks' total on real sales, from an origin every fourth week after the first thirteen.
 * Arguments: the sales' folder, and the file that {@code src/bench/ets.R} has written for it.
 */
public final class ForecastBenchmark {
    private static final int FIRST_ORIGIN = 13;
    private static final int WEEKS = 4;
    private static final List<String> METHODS = List.of("Lotwise", "ets", "13-week mean");

    private ForecastBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Double> ets = new HashMap<>();
        for (String line : Files.readAllLines(Path.of(arguments[1]))) {
            int last = line.lastIndexOf(',');
            ets.put(line.substring(0, last), Double.valueOf(line.substring(last + 1)));
        }
        System.out.println("| Shop | Forecasts | Mean absolute error: " + String.join(" | ", METHODS)
                + " | Root mean square: " + String.join(" | ", METHODS) + " | Next week within the band |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        List<RealSales> shops = RealSales.in(Path.of(arguments[0]));
        double[] mean = new double[2 * METHODS.size() + 1];
        for (RealSales shop : shops) {
            double[] errors = errors(shop, ets);
            print(
                    shop.shop(),
                    String.valueOf(shop.items().size() * ((shop.days() / 7 - FIRST_ORIGIN) / WEEKS)),
                    errors);
            for (int at = 0; at < mean.length; at++) {
                mean[at] += errors[at] / shops.size();
            }
        }
        print("Mean", "", mean);
    }

    /** Each item's errors as a share of its mean use in four weeks, averaged over the items; last, the share of weeks within the band. */
    private static double[] errors(RealSales shop, Map<String, Double> ets) {
        int items = shop.items().size();
        int methods = METHODS.size();
        double[][] sums = new double[items][2 * methods];
        int origins = 0;
        int within = 0;
        for (int week = FIRST_ORIGIN; week + WEEKS <= shop.days() / 7; week += WEEKS, origins++) {
            List<Forecast> forecasts = Forecaster.of(shop.before(7 * week));
            for (int item = 0; item < items; item++) {
                within += isWithinBand(forecasts.get(item), shop.from().plusWeeks(week), shop.sold(item, 7 * week, 7))
                        ? 1
                        : 0;
                double[] foretold = {
                    forecasts.get(item).over(shop.from().plusWeeks(week), 7 * WEEKS),
                    ets.getOrDefault(shop.shop() + "," + (item + 1) + "," + week, Double.NaN),
                    shop.sold(item, 7 * (week - 13), 7 * 13) * WEEKS / 13
                };
                for (int method = 0; method < methods; method++) {
                    double error = foretold[method] - shop.sold(item, 7 * week, 7 * WEEKS);
                    sums[item][method] += Math.abs(error);
                    sums[item][methods + method] += error * error;
                }
            }
        }
        double[] errors = new double[2 * methods + 1];
        errors[2 * methods] = (double) within / origins / items;
        for (int item = 0; item < items; item++) {
            double usual = shop.sold(item, 0, shop.days()) / shop.days() * 7 * WEEKS;
            for (int at = 0; at < 2 * methods; at++) {
                double mean = sums[item][at] / origins;
                errors[at] += (at < methods ? mean : Math.sqrt(mean)) / usual / items;
            }
        }
        return errors;
    }

    /** The band of the Stock page's chart, from the 10% point to the 90% point, to the nearest unit. */
    private static boolean isWithinBand(Forecast forecast, LocalDate week, double sold) {
        StandardGamma shape = StandardGamma.of(forecast.variation());
        double mean = forecast.over(week, 7);
        return sold >= Math.rint(mean * (1 + forecast.variation() * shape.quantile(0.1)))
                && sold <= Math.rint(mean * (1 + forecast.variation() * shape.quantile(0.9)));
    }

    private static void print(String shop, String count, double[] errors) {
        StringBuilder row = new StringBuilder("| " + shop + " | " + count + " |");
        for (double error : errors) {
            row.append(String.format(Locale.ROOT, " %.1f%% |", 100 * error));
        }
        System.out.println(row);
    }
}
