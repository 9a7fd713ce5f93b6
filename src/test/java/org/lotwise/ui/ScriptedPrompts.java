package org.lotwise.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.lotwise.ui.state.Prompts;

/** Answers as a test has arranged, and remembers what it was asked and told. */
public final class ScriptedPrompts implements Prompts {
    public volatile Answer answer = Answer.CANCEL;
    public volatile boolean overwrite;
    public volatile List<Path> files = List.of();
    public volatile Path target;
    public final List<String> heard = new CopyOnWriteArrayList<>();

    @Override
    public Answer askToSave(String title) {
        heard.add("save " + title + "?");
        return answer;
    }

    @Override
    public Answer offerRecovery(String description) {
        heard.add(description);
        return answer;
    }

    @Override
    public boolean confirmOverwrite(String question) {
        heard.add(question);
        return overwrite;
    }

    @Override
    public boolean confirm(String heading, String question, String action) {
        heard.add(question);
        return overwrite;
    }

    @Override
    public void openLink(URI link) {
        heard.add(link.toString());
    }

    @Override
    public boolean confirmOutOfDate() {
        heard.add("out of date?");
        return overwrite;
    }

    @Override
    public List<Path> chooseFiles(String title, List<String> extensions, boolean several) {
        return files;
    }

    @Override
    public Optional<Path> chooseTarget(String suggestedName, List<String> extensions) {
        return Optional.ofNullable(target);
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return Optional.ofNullable(target);
    }

    @Override
    public void tell(String heading, List<String> sentences) {
        heard.add(heading + ": " + String.join(" ", sentences));
    }
}
