package org.lotwise.cli;

import org.lotwise.solver.SolveResult;
import picocli.CommandLine.Mixin;

/** The arguments of the commands that solve one scenario. */
final class PlanArguments {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    ScenarioArgument scenario = new ScenarioArgument();

    @Mixin
    SolverArguments solver = new SolverArguments();

    SolveResult solve(Terminal terminal) {
        return solver.solve(scenario.model(input.instance(terminal)), terminal);
    }
}
