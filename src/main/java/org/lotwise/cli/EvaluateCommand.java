package org.lotwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Violation;
import org.lotwise.io.json.PlanJson;
import org.lotwise.io.json.ResultJson;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prices a given plan. One that breaks a term is priced all the same, and the terms are listed as errors. */
final class EvaluateCommand implements Command {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Option(names = "--plan", paramLabel = "FILE", required = true, descriptionKey = "cli.option.plan")
    Path planFile = Path.of("");

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        CostModel model = scenario.model(input.instance(terminal));
        PricedPlan plan = Pricing.of(model, PlanJson.read(planFile));
        if (json) {
            ResultJson.write(model, plan, terminal.out());
        } else {
            terminal.println(
                    PlanText.of(model, plan, Texts.get(plan.feasible() ? "cli.plan.feasible" : "cli.plan.infeasible")));
        }
        terminal.errors(plan.violations().stream().map(Violation::message).toList());
        return plan.feasible() ? ExitStatus.DONE : ExitStatus.NO_PLAN;
    }
}
