package org.lotwise.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.lotwise.text.Texts;

/** A command's two streams: results go to the one, and warnings, errors and progress to the other. */
final class Terminal {
    private static final int MOST_WARNINGS = 20;
    private static final int MOST_ERRORS = 200;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private final OutputStream out;
    private final OutputStream rawErr;
    private final PrintWriter err;

    Terminal(OutputStream out, OutputStream err) {
        this.out = out;
        this.rawErr = err;
        this.err = new PrintWriter(err, true, charsetOf(err));
    }

    /** Standard output, for a writer of JSON. */
    OutputStream out() {
        return out;
    }

    void println(String text) throws IOException {
        out.write((printable(text) + "\n").replace("\n", System.lineSeparator()).getBytes(charsetOf(out)));
    }

    void notes(List<String> notes) {
        list("cli.note", notes, MOST_WARNINGS);
    }

    void warnings(List<String> warnings) {
        list("cli.warning", warnings, MOST_WARNINGS);
    }

    void errors(List<String> errors) {
        list("cli.error", errors, MOST_ERRORS);
    }

    void crash(RuntimeException fault) {
        errors(List.of(Texts.get("cli.ourFault")));
        fault.printStackTrace(err);
    }

    /** Whether a person watches standard error, rather than a file or a pipe. */
    boolean isWatched() {
        if (!rawErr.equals(System.err)) {
            return false;
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            // Elsewhere than on Linux, Java can tell only whether standard input and output are a terminal.
            return Objects.nonNull(System.console());
        }
    }

    /** Writes over the current line of standard error. */
    void overwrite(String line) {
        err.print("\r" + line + "\r");
        err.flush();
    }

    /** Flushes the results, and fails if they did not all arrive. */
    void finish() throws IOException {
        out.flush();
        if (out instanceof PrintStream stream && stream.checkError()) {
            throw new IOException("Standard output is closed or full");
        }
    }

    /** UTF-8, except on a Windows console, which shows bytes in its own code page. The JVM names that only for a console. */
    private static Charset charsetOf(OutputStream stream) {
        String name = stream.equals(System.out) ? "stdout" : stream.equals(System.err) ? "stderr" : "";
        String console = System.getProperty("sun." + name + ".encoding", "");
        return System.getProperty("os.name", "").startsWith("Windows")
                        && !console.isEmpty()
                        && Charset.isSupported(console)
                ? Charset.forName(console)
                : StandardCharsets.UTF_8;
    }

    private void list(String key, List<String> messages, int most) {
        messages.stream().limit(most).forEach(message -> err.println(printable(Texts.get(key, message))));
        if (messages.size() > most) {
            err.println(Texts.get("cli.more", messages.size() - most));
        }
    }

    // A name from a file must not be able to steer the terminal.
    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
