package org.lotwise.cli;

import java.io.IOException;
import org.lotwise.io.json.ResultJson;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the cheapest plan. */
final class SolveCommand implements Command {
    @Mixin
    PlanArguments plan = new PlanArguments();

    @Option(names = "--json", descriptionKey = "cli.option.json")
    boolean json;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        SolverKind kind = plan.solver.options().kind();
        SolveResult result = plan.solve(terminal);
        if (json) {
            ResultJson.write(result, terminal.out());
        } else {
            String verdict =
                    Texts.get("cli.plan.solved", result.proof(), kind.label(), Numbers.fixed(result.seconds(), 2));
            terminal.println(PlanText.of(result.model(), result.plan(), verdict));
        }
        return ExitStatus.DONE;
    }
}
