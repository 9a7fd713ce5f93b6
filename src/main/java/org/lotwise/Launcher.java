package org.lotwise;

import org.lotwise.api.Internal;
import org.lotwise.cli.Cli;
import org.lotwise.ui.WindowStart;

/** Starts the window or a command. It does not extend Application, so that JavaFX can be on the class path. */
@Internal
public final class Launcher {
    private Launcher() {}

    public static void main(String[] args) {
        System.exit(
                Cli.isCommandLine(args) ? Cli.run(args, System.out, System.err) : WindowStart.run(args, System.err));
    }
}
