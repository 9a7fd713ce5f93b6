package org.lotwise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.lotwise.ui.WindowTestBase;

class CrashHandlerTest extends WindowTestBase {
    @Test
    void anUnexpectedExceptionIsLoggedAndToldOnceAfterTheWorkIsKept() throws IOException {
        AtomicInteger autosaves = new AtomicInteger();
        CrashHandler handler = new CrashHandler(folder, prompts, autosaves::incrementAndGet);
        handler.uncaughtException(Thread.currentThread(), new IllegalStateException("thrown by this test"));
        handler.uncaughtException(Thread.currentThread(), new IllegalStateException("and again"));

        await(() -> !prompts.heard.isEmpty());

        assertThat(prompts.heard)
                .singleElement()
                .asString()
                .contains("Your data is still here", "lotwise.log")
                .doesNotContain("IllegalState");
        assertThat(autosaves).hasValue(1);
        assertThat(Files.readString(folder.resolve("lotwise.log"))).contains("thrown by this test", "and again");
    }
}
