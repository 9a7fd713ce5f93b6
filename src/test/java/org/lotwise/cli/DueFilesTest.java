package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.purchasing.Shop.MONDAY;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotwise.Launcher;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Field;
import org.lotwise.purchasing.Shop;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;

class DueFilesTest {
    @TempDir
    Path folder;

    @Test
    void writesThisWeeksOrdersAndEachSuppliersNextButNoneThatIsPast() {
        PricedSchedule schedule = Replay.of(
                new ScheduleModel(Shop.INSTANCE, Scenario.AS_ENTERED, new Horizon(MONDAY, 35)),
                List.of(
                        new OrderLine(MONDAY.plusDays(1), "Milk", "South", 1),
                        new OrderLine(MONDAY.plusDays(4), "Milk", "South", 1),
                        new OrderLine(MONDAY.plusDays(15), "Milk", "South", 1),
                        new OrderLine(MONDAY.plusDays(17), "Beans", "North", 10)));
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        DueFiles.write(schedule, folder, "txt", MONDAY.plusDays(1), new Terminal(new ByteArrayOutputStream(), err));

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("PO-20270108-S2 South.txt", "PO-20270121-S1 North.txt");
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("No purchase order was written for South", "Mon 2027-01-04");
    }

    /** The encoding of file names is fixed when Java starts, so this takes a process of its own. */
    @Test
    void aNameThatTheSystemCannotEncodeStillGetsItsFile() throws IOException, InterruptedException {
        Path input = folder.resolve("shop.json");
        InstanceJson.save(Shop.draft().withSetting(Field.STOCK_DATE, "").withSetting(Field.HORIZON_DAYS, "14"), input);
        Files.writeString(
                input, Files.readString(input).replace("North", "Müller").replace("South", "a".repeat(39) + "𠮷田"));
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Launcher.class.getName(),
                        "schedule",
                        input.toString(),
                        "--due",
                        folder.toString(),
                        "--due-as",
                        "txt")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("LC_ALL", "C");

        assertThat(command.start().waitFor()).isZero();
        assertThat(folder.toFile().list())
                .anyMatch(name -> name.matches(".* M.ller\\.txt"))
                .anyMatch(name -> name.contains("a".repeat(39)));
    }
}
