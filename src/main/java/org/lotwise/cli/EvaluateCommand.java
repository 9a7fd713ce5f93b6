package org.lotwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Violation;
import org.lotwise.io.json.ExperimentJson;
import org.lotwise.io.json.PlanJson;
import org.lotwise.io.json.ResultJson;
import org.lotwise.model.InputException;
import org.lotwise.model.Plan;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.teaching.experiment.PlanScores;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prices a given plan, or many. One that breaks a term is priced all the same, and the terms are listed as errors. */
final class EvaluateCommand implements Command {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Option(names = "--plan", paramLabel = "FILE", descriptionKey = "cli.option.plan")
    @Nullable
    Path planFile;

    @Option(names = "--plans", paramLabel = "FILE...", arity = "1..*", descriptionKey = "cli.option.plans")
    List<Path> planFiles = new ArrayList<>();

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        if ((planFile == null) == planFiles.isEmpty()) {
            throw new InputException(Texts.sentences(
                    planFile == null ? Texts.get("cli.missing", "--plan FILE") : Texts.get("cli.planOrPlans"),
                    Texts.get("cli.seeHelp", "evaluate")));
        }
        CostModel model = scenario.model(input.instance(terminal));
        if (planFile == null) {
            return scoreAll(model, terminal);
        }
        PricedPlan plan = Pricing.of(model, ItemNames.in(PlanJson.read(planFile), model.instance()));
        if (json) {
            ResultJson.write(model, plan, terminal.out());
        } else {
            terminal.println(
                    PlanText.of(model, plan, Texts.get(plan.feasible() ? "cli.plan.feasible" : "cli.plan.infeasible")));
        }
        terminal.errors(plan.violations().stream().map(Violation::message).toList());
        return plan.feasible() ? ExitStatus.DONE : ExitStatus.NO_PLAN;
    }

    private ExitStatus scoreAll(CostModel model, Terminal terminal) throws IOException {
        Map<String, Plan> plans = new LinkedHashMap<>();
        planFiles.forEach(file -> plans.putAll(PlanJson.readAll(file)));
        plans.replaceAll((name, plan) -> ItemNames.in(plan, model.instance()));
        PlanScores scores = PlanScores.of(model, plans, SolverOptions.DEFAULT.solver());
        if (json) {
            ExperimentJson.write(scores, terminal.out());
        } else {
            terminal.println(TextTable.of(scores.table()).toString());
        }
        if (!scores.reference().exact().proven()) {
            terminal.warnings(List.of(Texts.get("experiment.unproven")));
        }
        terminal.errors(scores.violations());
        return scores.violations().isEmpty() ? ExitStatus.DONE : ExitStatus.NO_PLAN;
    }
}
