package org.lotwise.ui.state;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions that view-models ask of the user. Each waits for its answer. */
public interface Prompts {
    /** What to do with work that is in no file. */
    enum Answer {
        KEEP,
        DISCARD,
        CANCEL
    }

    Answer askToSave(String title);

    Answer offerRecovery(String description);

    boolean confirmOverwrite(String question);

    /** Whether to go ahead; the action is the button's text. */
    boolean confirm(String heading, String question, String action);

    /** Hands a link to the program that the system has for it. */
    void openLink(URI link);

    /** Whether to save figures that are out of date. */
    boolean confirmOutOfDate();

    /** Files with one of the extensions; none if the user cancels. */
    List<Path> chooseFiles(String title, List<String> extensions, boolean several);

    /** A file to write, which ends in one of the extensions. */
    Optional<Path> chooseTarget(String suggestedName, List<String> extensions);

    Optional<Path> chooseFolder(String title);

    /** Where choosing a file starts, until the user has chosen one elsewhere. */
    default void startIn(Path folder) {}

    void tell(String heading, List<String> sentences);
}
