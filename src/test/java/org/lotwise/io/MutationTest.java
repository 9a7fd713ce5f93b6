package org.lotwise.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.Examples;
import org.lotwise.io.json.PlanJson;
import org.lotwise.model.InputException;

/** Whatever is done to a file, it is read or refused with a message, and never crashes a reader. */
class MutationTest {
    private static final List<String> INSERTS = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\t",
            "{",
            "}",
            "[",
            "]",
            ":",
            "null",
            "-",
            ".",
            "%",
            "(",
            "/",
            "0",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "\0",
            "€",
            "<",
            ">",
            "Item",
            "Price 2",
            "Qty1",
            "100+",
            " per 0 ",
            "MOQ",
            "Total",
            "Supplier: ",
            ",Scenario",
            ",Price unit",
            " t=\"s\"",
            " t=\"e\"",
            "<f/>",
            "\\ud800");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format-1/every-field.json",
                "sheets/flat.csv",
                "sheets/german-excel.csv",
                "sheets/prices-wide.csv",
                "sheets/prices-erp.csv",
                "format-1/every-field.xlsx"
            })
    void mutatedBytes(String name) throws IOException {
        byte[] original = Files.readAllBytes(Examples.file(name));
        Path file = folder.resolve(Path.of(name).getFileName());
        check(
                file,
                random -> mutate(original, random),
                () -> InstanceFiles.open(List.of(file)).review().require());
    }

    @Test
    void mutatedPartsOfAWorkbook() throws IOException {
        Map<String, byte[]> parts = Workbooks.parts(Examples.file("format-1/saved-by-libreoffice.xlsx"));
        List<String> names =
                parts.keySet().stream().filter(name -> name.startsWith("xl/")).toList();
        Path file = folder.resolve("parts.xlsx");
        check(
                file,
                random -> {
                    Map<String, byte[]> changed = new LinkedHashMap<>(parts);
                    changed.compute(
                            names.get(random.nextInt(names.size())), (name, bytes) -> mutateValue(bytes, random));
                    return Workbooks.zip(changed);
                },
                () -> InstanceFiles.open(List.of(file)).review().require());
    }

    @Test
    void mutatedPlans() throws IOException {
        byte[] original = """
                {"baseCycle": 0.1, "lines": [{"item": "007", "supplier": "North", "multiplier": 2, "quantity": 1}], "t0": null}
                """.getBytes(StandardCharsets.UTF_8);
        Path file = folder.resolve("plan.json");
        check(file, random -> mutate(original, random), () -> PlanJson.read(file));
    }

    private static void check(Path file, Function<Random, byte[]> mutant, Runnable reader) throws IOException {
        int tries = Integer.getInteger("mutations", 100);
        int refused = 0;
        for (int seed = 0; seed < tries; seed++) {
            Files.write(file, mutant.apply(new Random(seed * 7919L)));
            try {
                reader.run();
            } catch (InputException e) {
                refused++;
                assertThat(e.faults())
                        .as("seed %d", seed)
                        .isNotEmpty()
                        .allMatch(fault -> fault.contains(SafeFiles.nameOf(file)) && !fault.contains("Exception"));
            } catch (RuntimeException e) {
                throw new AssertionError("Seed " + seed, e);
            }
        }
        assertThat(refused).isGreaterThan(tries / 10);
    }

    private static byte[] mutate(byte[] original, Random random) {
        String text = new String(original, StandardCharsets.ISO_8859_1);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            // Headers decide the most, so half of the edits go near the start.
            int at = random.nextInt(1 + (random.nextBoolean() ? text.length() : Math.min(text.length(), 100)));
            int end = Math.min(text.length(), at + random.nextInt(12));
            text = text.substring(0, at)
                    + switch (random.nextInt(8)) {
                        case 0 -> "";
                        case 1 -> text.substring(end);
                        case 2 -> text.substring(at, end) + text.substring(at);
                        case 3 -> (char) random.nextInt(256) + text.substring(Math.min(text.length(), at + 1));
                        default -> insert(random) + text.substring(random.nextBoolean() ? at : end);
                    };
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Mostly changes one text or attribute, since XML that is broken anywhere is refused before it gets far. */
    private static byte[] mutateValue(byte[] original, Random random) {
        String text = new String(original, StandardCharsets.ISO_8859_1);
        List<MatchResult> values = Pattern.compile(
                        "(?<=>)[^<\n]+(?=<)|(?<= (?:r|s|t|Target|formatCode|numFmtId)=\")[^\"]*")
                .matcher(text)
                .results()
                .toList();
        if (values.isEmpty() || random.nextInt(5) == 0) {
            return mutate(original, random);
        }
        MatchResult value = values.get(random.nextInt(values.size()));
        String other = random.nextBoolean()
                ? insert(random)
                : values.get(random.nextInt(values.size())).group();
        return (text.substring(0, value.start()) + other + text.substring(value.end()))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String insert(Random random) {
        return new String(
                INSERTS.get(random.nextInt(INSERTS.size())).getBytes(StandardCharsets.UTF_8),
                StandardCharsets.ISO_8859_1);
    }
}
