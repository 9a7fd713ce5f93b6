package org.lotwise.cli;

import java.io.IOException;
import org.lotwise.model.InputException;

/** A command. Picocli fills in its annotated fields; their description keys name texts for {@link Help}. */
interface Command {
    /** Does the work. Bad input is thrown as an {@link InputException}. */
    ExitStatus run(Terminal terminal) throws IOException;
}
