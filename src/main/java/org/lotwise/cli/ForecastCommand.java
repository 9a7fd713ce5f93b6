package org.lotwise.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.demand.ItemForecast;
import org.lotwise.demand.findings.Finding;
import org.lotwise.demand.findings.Findings;
import org.lotwise.io.Loaded;
import org.lotwise.io.json.DemandJson;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Forecasts each item that has a history. It needs no prices or costs. */
final class ForecastCommand implements Command {
    private static final int MOST_WEEKS = 104;

    @Mixin
    InputArguments input = new InputArguments();

    @Option(names = "--weeks", paramLabel = "N", descriptionKey = "cli.option.forecastWeeks")
    int weeks = 13;

    @Option(names = "--start", paramLabel = "DATE", descriptionKey = "cli.option.forecastStart")
    @Nullable
    String firstDay;

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        if (weeks < 1 || weeks > MOST_WEEKS) {
            throw new InputException(Texts.get("demand.cli.badWeeks", weeks, MOST_WEEKS));
        }
        input.sheets.leaveDemandToForecast();
        Loaded loaded = input.load(terminal);
        Review review = loaded.review();
        if (!review.wrongValues().isEmpty()) {
            throw new InputException(review.wrongValues());
        }
        List<ItemForecast> items = review.forecasts().all();
        LocalDate end =
                Findings.latestEnd(items).orElseThrow(() -> new InputException(Texts.get("demand.cli.noHistory")));
        LocalDate start = firstDay != null
                ? start(firstDay)
                : WrittenDate.parse(loaded.draft().settings().get(Field.STOCK_DATE))
                        .filter(end::isBefore)
                        .orElse(end);
        List<Finding> findings = Findings.of(items, start);
        if (json) {
            DemandJson.write(items, findings, start, weeks, terminal.out());
        } else {
            terminal.println(Texts.get("demand.cli.heading", start) + "\n\n" + table(items, start));
            terminal.warnings(findings.stream()
                    .map(finding -> finding.item().isEmpty()
                            ? finding.text()
                            : Texts.get("model.at", Texts.excerpt(finding.item()), finding.text()))
                    .toList());
        }
        return ExitStatus.DONE;
    }

    private static LocalDate start(String text) {
        try {
            return CellSyntax.date(text);
        } catch (InputException e) {
            throw new InputException(Texts.get("model.at", "--start", e.getMessage()), e);
        }
    }

    private TextTable table(List<ItemForecast> items, LocalDate start) {
        List<String> header = new ArrayList<>(
                List.of(Field.OFFER_ITEM.label(), Texts.get("demand.cli.year"), Texts.get("demand.cli.variation")));
        IntStream.range(0, weeks)
                .forEach(week -> header.add(start.plusWeeks(week).toString().substring("2027-".length())));
        TextTable table = new TextTable().header(header).numbersFrom(1);
        for (ItemForecast item : items) {
            List<String> row = new ArrayList<>(List.of(
                    item.item(),
                    Numbers.significant(item.demand(), 2),
                    item.demand() > 0 ? Numbers.percent(item.variation(), 0) : "–"));
            IntStream.range(0, weeks)
                    .mapToDouble(week -> item.over(start.plusWeeks(week), 7))
                    .forEach(units -> row.add(Numbers.fixed(units, item.demand() < 520 ? 1 : 0)));
            table.row(row);
        }
        return table;
    }
}
