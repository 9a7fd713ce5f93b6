package org.lotwise.cli;

import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.Dates;
import org.lotwise.model.Instance;
import org.lotwise.schedule.Horizon;
import picocli.CommandLine.Option;

/** The options that say which days the dated orders cover. */
final class HorizonArguments {
    @Option(names = "--start", paramLabel = "DATE", descriptionKey = "cli.option.scheduleStart")
    @Nullable
    String start;

    @Option(names = "--days", paramLabel = "N", descriptionKey = "cli.option.scheduleDays")
    @Nullable
    Integer days;

    Horizon of(Instance instance) {
        LocalDate first =
                start == null ? Horizon.start(instance, LocalDate.now(ZoneId.systemDefault())) : Dates.parse(start);
        return days == null ? Horizon.from(instance, first) : new Horizon(first, days);
    }
}
