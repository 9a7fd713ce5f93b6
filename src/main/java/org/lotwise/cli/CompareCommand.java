package org.lotwise.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.table.ComparisonTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.analysis.today.AgainstToday;
import org.lotwise.analysis.today.TodayTables;
import org.lotwise.analysis.whatif.WhatIf;
import org.lotwise.analysis.whatif.WhatIfTables;
import org.lotwise.analysis.whatif.WhatIfs;
import org.lotwise.cost.CostModel;
import org.lotwise.io.json.ResultJson;
import org.lotwise.io.json.WhatIfJson;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Row;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves several scenarios, at the instance's capacity or at a list of them; or one scenario with what-ifs. */
final class CompareCommand implements Command {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    SolverArguments solver = new SolverArguments();

    @Option(names = "--scenarios", paramLabel = "A,B,C", split = ",", descriptionKey = "cli.option.scenarios")
    List<String> scenarioNames = new ArrayList<>();

    @Option(names = "--capacities", paramLabel = "B1,B2", split = ",", descriptionKey = "cli.option.capacities")
    List<String> capacities = new ArrayList<>();

    @Mixin
    WhatIfArguments whatIf = new WhatIfArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        List<Double> values =
                capacities.stream().map(CompareCommand::capacity).distinct().toList();
        Instance instance = input.instance(terminal);
        List<Scenario> scenarios = scenarioNames.isEmpty()
                ? Comparison.USUAL
                : scenarioNames.stream().map(instance::scenario).distinct().toList();
        Solver each = (model, monitor) -> solver.solve(model, terminal);
        List<WhatIf> changes = whatIf.changes(instance);
        if (!changes.isEmpty() || whatIf.today) {
            if (!values.isEmpty() || !scenarioNames.isEmpty()) {
                throw new InputException(Texts.get("whatIf.alone"));
            }
            return tryChanges(scenario.model(instance), changes, each, terminal);
        }
        if (!scenario.name.equals(Scenario.AS_ENTERED.name())) {
            throw new InputException(Texts.get("whatIf.scenarioAlone"));
        }
        if (!values.isEmpty()) {
            return print(CapacitySweep.of(instance, values, scenarios, each, SolveMonitor.NONE), terminal);
        }
        Comparison comparison = Comparison.of(instance, scenarios, each, SolveMonitor.NONE);
        if (json) {
            ResultJson.write(comparison.results(), terminal.out());
        } else {
            Comparison measured = comparison.withOptima(SolveMonitor.NONE);
            ComparisonTables tables = new ComparisonTables(measured);
            terminal.println(String.join(
                            "\n\n",
                            text(tables.summary()),
                            text(tables.items()),
                            text(tables.regret()),
                            String.join("\n", measured.findings()))
                    .stripTrailing());
        }
        return ExitStatus.DONE;
    }

    private ExitStatus tryChanges(CostModel model, List<WhatIf> changes, Solver each, Terminal terminal)
            throws IOException {
        AgainstToday today =
                whatIf.today ? AgainstToday.of(model.instance(), model.scenario(), each, SolveMonitor.NONE) : null;
        WhatIfs tried = WhatIfs.of(model, changes, each, SolveMonitor.NONE);
        List<String> parts = new ArrayList<>();
        if (!changes.isEmpty()) {
            ResultTable lines = WhatIfTables.changedLines(tried);
            parts.add(text(WhatIfTables.summary(tried)));
            if (lines.rowCount() > 0) {
                parts.add(text(lines));
            }
            parts.add(tried.outcomes().stream().map(tried::finding).collect(Collectors.joining("\n")));
        }
        if (today != null) {
            parts.addAll(List.of(
                    text(TodayTables.saving(today)),
                    text(TodayTables.items(today)),
                    String.join("\n", today.findings())));
        }
        if (json) {
            WhatIfJson.write(tried, today, terminal.out());
        } else {
            terminal.println(String.join("\n\n", parts));
        }
        return tried.outcomes().stream().allMatch(outcome -> outcome.result() != null)
                ? ExitStatus.DONE
                : ExitStatus.NO_PLAN;
    }

    /** The capacities that have a plan are printed even if others have none. */
    private ExitStatus print(CapacitySweep sweep, Terminal terminal) throws IOException {
        if (json) {
            ResultJson.write(
                    sweep.comparisons()
                            .flatMap(comparison -> comparison.results().stream())
                            .toList(),
                    terminal.out());
        } else {
            CapacitySweep measured = sweep.withOptima(SolveMonitor.NONE);
            terminal.println((text(ComparisonTables.sweep(measured)) + "\n\n" + String.join("\n", measured.savings()))
                    .stripTrailing());
        }
        terminal.errors(sweep.failures());
        return sweep.failures().isEmpty() ? ExitStatus.DONE : ExitStatus.NO_PLAN;
    }

    static double capacity(String text) {
        double value = Row.parse(text.strip());
        // "5,000" arrives here as 5 and 000, so the 0 is what gives a grouped number away.
        if (!(value > 0 && value <= Row.LARGEST) || text.strip().matches("0\\d+")) {
            throw new InputException(Texts.get("cli.badCapacity", Texts.excerpt(text)));
        }
        return value;
    }

    private static String text(ResultTable table) {
        int firstNumeric = table.columns().size();
        while (firstNumeric > 0 && table.columns().get(firstNumeric - 1).numeric()) {
            firstNumeric--;
        }
        TextTable text = new TextTable().header(table.header()).numbersFrom(firstNumeric);
        table.rows().forEach(row -> text.row(row.stream().map(Value::text).toList()));
        return text.toString();
    }
}
