package org.lotwise.cli;

import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.text.Numbers;
import org.lotwise.text.TextWidth;
import org.lotwise.text.Texts;

/** Shows a long run's progress on one line of a terminal, and wipes it when closed. */
final class ProgressLine implements SolveMonitor, AutoCloseable {
    private static final double SECONDS_APART = 0.25;

    private final Terminal terminal;
    private double due = 2 * SECONDS_APART;
    private int width;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public boolean cancelled() {
        return false;
    }

    @Override
    public void report(Progress progress) {
        if (progress.seconds() < due) {
            return;
        }
        due = progress.seconds() + SECONDS_APART;
        if (terminal.isWatched()) {
            show(Texts.get(
                    Double.isNaN(progress.lowerBound()) ? "cli.progress" : "cli.progressWithBound",
                    Numbers.fixed(progress.seconds(), 1),
                    Numbers.money(progress.bestCost()),
                    Numbers.money(progress.lowerBound())));
        }
    }

    /** Shows progress of another kind than a solver's. */
    void say(String line) {
        if (terminal.isWatched()) {
            show(line);
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String line) {
        width = Math.max(width, TextWidth.of(line));
        terminal.overwrite(line + " ".repeat(width - TextWidth.of(line)));
    }
}
