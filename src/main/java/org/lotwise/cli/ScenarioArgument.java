package org.lotwise.cli;

import org.lotwise.cost.CostModel;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import picocli.CommandLine.Option;

/** The option of the commands that work under one scenario. */
final class ScenarioArgument {
    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "cli.option.scenario")
    String name = Scenario.AS_ENTERED.name();

    CostModel model(Instance instance) {
        return CostModel.of(instance, instance.scenario(name));
    }
}
