package org.lotwise.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.lotwise.model.InputException;
import org.lotwise.solver.NoPlanException;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;
import org.lotwise.text.Version;

/** The command line. It needs no display, and writes UTF-8 whatever the locale. */
public final class Cli {
    private static final String LANGUAGE = "--language";
    private static final List<String> HELP = List.of("--help", "-h", "help");
    private static final List<String> VERSION = List.of("--version", "-V");

    private Cli() {}

    /** False for no arguments, and for file names alone, which the window opens. A mistyped command is no file name. */
    public static boolean isCommandLine(String[] args) {
        return Arrays.stream(args)
                .anyMatch(word -> word.startsWith("-")
                        || HELP.contains(word)
                        || CommandName.of(word).isPresent()
                        || !(word.contains(".") || new File(word).isFile()));
    }

    /** Runs a command, and returns its exit status: 0 done, 2 bad input or usage, 3 no feasible plan, 1 our own fault. */
    public static int run(String[] args, OutputStream out, OutputStream err) {
        Terminal terminal = new Terminal(out, err);
        Language before = Texts.language();
        try {
            return outcome(new ArrayList<>(List.of(args)), terminal).code();
        } finally {
            Texts.setLanguage(before);
        }
    }

    private static ExitStatus outcome(List<String> words, Terminal terminal) {
        try {
            takeLanguage(words);
            ExitStatus status = dispatch(words, terminal);
            terminal.finish();
            return status;
        } catch (InputException e) {
            terminal.errors(e.faults());
            return ExitStatus.BAD_INPUT;
        } catch (NoPlanException e) {
            terminal.errors(List.of(e.getMessage()));
            return ExitStatus.NO_PLAN;
        } catch (IOException e) {
            terminal.errors(List.of(Texts.get("cli.outputFailed")));
            return ExitStatus.OUR_FAULT;
        } catch (OutOfMemoryError e) {
            terminal.errors(List.of(Texts.get("cli.outOfMemory")));
            return ExitStatus.OUR_FAULT;
        } catch (RuntimeException e) {
            terminal.crash(e);
            return ExitStatus.OUR_FAULT;
        }
    }

    private static ExitStatus dispatch(List<String> words, Terminal terminal) throws IOException {
        if (words.stream().anyMatch(VERSION::contains)) {
            terminal.println("Lotwise " + Version.current());
            return ExitStatus.DONE;
        }
        if (words.isEmpty()) {
            throw new InputException(Texts.get("cli.noCommand", commandWords()));
        }
        if (HELP.contains(words.get(0))) {
            terminal.println(words.size() == 1 ? Help.overview() : Help.of(command(words.get(1))));
            return ExitStatus.DONE;
        }
        CommandName name = command(words.get(0));
        if (words.contains("--help") || words.contains("-h")) {
            terminal.println(Help.of(name));
            return ExitStatus.DONE;
        }
        return Arguments.parse(name, words.subList(1, words.size())).run(terminal);
    }

    private static CommandName command(String word) {
        return CommandName.of(word)
                .orElseThrow(
                        () -> new InputException(Texts.get("cli.unknownCommand", Texts.excerpt(word), commandWords())));
    }

    private static String commandWords() {
        return Arrays.stream(CommandName.values()).map(CommandName::word).collect(Collectors.joining(", "));
    }

    // Taken before all else, so that help and usage errors are in the language too.
    private static void takeLanguage(List<String> words) {
        for (int i = words.size() - 1; i >= 0; i--) {
            if (words.get(i).equals(LANGUAGE) || words.get(i).startsWith(LANGUAGE + "=")) {
                String option = words.remove(i);
                String tag = option.equals(LANGUAGE) && i < words.size()
                        ? words.remove(i)
                        : option.substring(LANGUAGE.length()).replace("=", "");
                Texts.setLanguage(Arguments.choice(
                        LANGUAGE,
                        tag.equals("zh") ? Language.CHINESE.tag() : tag.replace('_', '-'),
                        Language.values(),
                        Language::tag));
            }
        }
    }
}
