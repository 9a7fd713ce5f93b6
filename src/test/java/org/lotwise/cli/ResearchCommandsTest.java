package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.io.json.InstanceJson;

class ResearchCommandsTest {
    private static final String PAPER = "sample-instances/paper-example.json";
    private static final String CLASSROOM = "sample-instances/classroom.json";

    @TempDir
    Path folder;

    @Test
    void robustnessGivesTheLevelsAndAPlanThatEvaluateReads() throws IOException {
        JsonNode json = Run.of("robustness {} --scenario fuzzy-II --alphas 1,0 --json", PAPER)
                .json();
        Path plan = Files.writeString(
                folder.resolve("plan.json"), json.get("leastRegretPlan").toString());

        assertThat(json.at("/levels/0/worstRegret").asDouble()).isCloseTo(98.67, within(0.006));
        assertThat(json.at("/levels/1/holdingFactor").asDouble()).isEqualTo(1.8);
        assertThat(Run.of("evaluate {} --plan {}", PAPER, plan).status()).isZero();
        assertThat(Run.of("robustness {}", PAPER).out()).contains("every cost is known exactly");
        assertThat(Run.of("robustness {} --alphas 2", PAPER).err()).contains("The level α is 2");
    }

    @Test
    void anExperimentsCostsAreThoseOfSolveWithEachSeed() throws IOException {
        Path table = folder.resolve("out.csv");
        JsonNode rows = Run.of(
                        "experiment {} --solvers de,ga --runs 2 --capacities 5000,2000 --generations 5 --json -o {}",
                        PAPER,
                        table)
                .json()
                .get("rows");

        assertThat(rows).hasSize(4);
        assertThat(rows.at("/2/optimum").asDouble()).isCloseTo(111_502.77, within(0.006));
        assertThat(rows.at("/2/costs/1").asDouble())
                .isEqualTo(Run.of("solve {} --solver de --seed 2 --capacity 2000 --generations 5 --json", PAPER)
                        .json()
                        .get("totalCost")
                        .asDouble());
        assertThat(Files.readAllLines(table)).hasSize(1 + 4);
        assertThat(Files.readAllLines(folder.resolve("out-runs.csv"))).hasSize(1 + 8);
        assertThat(Files.readAllLines(folder.resolve("out-convergence.csv"))).hasSize(1 + 4 * 6);
        assertThat(Run.of("experiment {} --runs 0", PAPER).status()).isEqualTo(2);
    }

    @Test
    void manyPlansAreHeldAgainstTheOptimumOfAGeneratedInstance() throws IOException {
        Path instance = folder.resolve("made.json");
        Run.of("generate --items 6 --seed 4 -o {}", instance);
        String best = Run.of("solve {} --json", instance).out();
        String rough =
                Run.of("solve {} --solver ga --generations 1 --json", instance).out();
        String tooFull = Run.of("solve {} --capacity none --json", instance).out();
        Path many = Files.writeString(folder.resolve("many.json"), "{\"plans\": [" + rough + "," + tooFull + "]}");
        Run run = Run.of(
                "evaluate {} --json --plans {} {}",
                instance,
                Files.writeString(folder.resolve("one.json"), best),
                many);
        JsonNode plans = run.json().get("plans");

        assertThat(plans.at("/0/gap").asDouble(1)).isZero();
        assertThat(plans.at("/1/gap").asDouble()).isPositive();
        assertThat(plans.at("/2/gap").isNull()).isTrue();
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("many.json[1]");
        assertThat(Run.of("evaluate {} --plans {}", instance, Files.writeString(many, "{\"plans\": []}"))
                        .err())
                .contains("both, or neither");
    }

    @Test
    void threeNumbersAreATriangleAndTheOptionReplacesARange() throws IOException {
        Path file = Files.writeString(
                folder.resolve("triangle.json"),
                Files.readString(Path.of(CLASSROOM)).replace("\"majorCost\": 60", "\"majorCostRange\": [30, 60, 150]"));

        assertThat(InstanceJson.read(file).majorCostRange()).isEqualTo(new Trapezoid(30, 60, 60, 150));
        assertThat(InstanceJson.read(file).majorCost()).isEqualTo(60);
        assertThat(Run.of("solve {} --major-cost 60", file).out()).contains("39,982.00");
        assertThat(Run.of("solve {}", file).out()).contains("40,048.67");
    }
}
