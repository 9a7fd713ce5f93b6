package org.lotwise.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PendingWritesTest {
    private final PendingWrites pending = new PendingWrites();
    private final List<String> done = new ArrayList<>();

    @Test
    void aFailedWriteCallsOffQuittingButNotTheNextSave() {
        pending.begin();
        pending.afterSuccess(() -> done.add("quit"));
        pending.afterAll(() -> done.add("save"));

        pending.end(false);

        assertThat(done).containsExactly("save");
        pending.afterSuccess(() -> done.add("quit again"));
        assertThat(done).containsExactly("save", "quit again");
    }

    @Test
    void quittingWaitsForASaveThatWasWaitingItself() {
        pending.begin();
        pending.afterAll(pending::begin);
        pending.afterSuccess(() -> done.add("quit"));

        pending.end(true);
        assertThat(done).isEmpty();

        pending.end(true);
        assertThat(done).containsExactly("quit");
    }
}
