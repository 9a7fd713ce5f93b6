import java.nio.file.Path;
import org.lotwise.cost.CostModel;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverOptions;

class Example {
    public static void main(String[] args) {
        Instance instance = InstanceJson.read(Path.of("sample-instances/paper-example.json"));
        CostModel model = CostModel.of(instance, Scenario.FUZZY_II);
        SolveResult result = SolverOptions.DEFAULT.solver().solve(model);
        System.out.println(result.plan().totalCost() + ", " + result.proof());
    }
}
