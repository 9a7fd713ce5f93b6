package org.lotwise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.lotwise.ui.WindowTestBase;

class OpenFileEventsTest extends WindowTestBase {
    @Test
    void passesOnTheFilesOfAnEventAndKeepsWhatTheToolkitHandles() throws IOException {
        Path plan = Files.createFile(folder.resolve("plan.json"));
        Path jar = Files.createFile(folder.resolve("lotwise.jar"));
        List<Path> opened = new CopyOnWriteArrayList<>();
        Application glass = onUi(Application::GetApplication);
        Application.EventHandler toolkit = onUi(glass::getEventHandler);

        interact(() -> {
            OpenFileEvents.follow(opened::addAll);
            glass.getEventHandler()
                    .handleOpenFilesAction(
                            glass, 0, new String[] {"org.lotwise.Launcher", jar.toString(), plan.toString()});
            glass.setEventHandler(toolkit);
        });

        await(() -> !opened.isEmpty());
        assertThat(opened).containsExactly(plan);
        assertThat(handled(OpenFileEvents.class)).containsAll(handled(toolkit.getClass()));
    }

    private static List<String> handled(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .map(Method::getName)
                .filter(name -> name.startsWith("handle"))
                .toList();
    }
}
