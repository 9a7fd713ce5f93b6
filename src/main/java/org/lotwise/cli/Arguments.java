package org.lotwise.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lotwise.model.InputException;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Fills a command in from its arguments, and words what is wrong with them in the user's language. */
final class Arguments {
    private Arguments() {}

    static Command parse(CommandName name, List<String> words) {
        Command command = name.create();
        CommandLine line = new CommandLine(command)
                .setExpandAtFiles(false)
                .registerConverter(Double.class, Arguments::number)
                .registerConverter(double.class, Arguments::number);
        try {
            line.parseArgs(words.toArray(String[]::new));
            return command;
        } catch (CommandLine.ParameterException e) {
            throw new InputException(Texts.sentences(fault(e), Texts.get("cli.seeHelp", name.word())), e);
        }
    }

    /** The value that an option's text names, in any case. */
    static <T> T choice(String option, String text, T[] values, Function<T, String> word) {
        return Arrays.stream(values)
                .filter(value -> word.apply(value).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InputException(Texts.get(
                        "model.at",
                        option,
                        Texts.get(
                                "model.notAChoice",
                                Texts.excerpt(text),
                                Arrays.stream(values).map(word).collect(Collectors.joining(", "))))));
    }

    /** A number. A point is always the decimal mark, and a comma is where it cannot group thousands. */
    static double number(String text) {
        WrittenNumber number = WrittenNumber.of(text)
                .filter(written -> Double.isFinite(written.value(false).doubleValue()))
                .orElseThrow(() -> new InputException(Texts.get("model.notANumber", Texts.excerpt(text))));
        if (number.ambiguous() && text.contains(",")) {
            throw new InputException(Texts.get(
                    "cli.ambiguousNumber",
                    text,
                    number.value(false).toPlainString(),
                    number.value(true).toPlainString()));
        }
        return number.value(false).doubleValue();
    }

    private static String fault(CommandLine.ParameterException e) {
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().stream().findFirst().orElse("");
            Set<String> options =
                    e.getCommandLine().getCommandSpec().optionsMap().keySet();
            return Spelling.likelyMeant(word, options)
                    .map(meant -> Texts.get("cli.misspeltOption", Texts.excerpt(word), meant))
                    .orElseGet(() -> Texts.get("cli.unknownOption", Texts.excerpt(word)));
        }
        if (e instanceof CommandLine.MissingParameterException missing) {
            return Texts.get(
                    "cli.missing", missing.getMissing().stream().map(Help::form).collect(Collectors.joining(", ")));
        }
        if (e instanceof CommandLine.OverwrittenOptionException repeated) {
            return Texts.get("cli.repeatedOption", name(repeated.getOverwritten()));
        }
        ArgSpec argument = e.getArgSpec();
        if (argument == null) {
            return String.valueOf(e.getMessage());
        }
        String value = Texts.excerpt(Objects.requireNonNullElse(e.getValue(), ""));
        boolean whole =
                List.of(int.class, long.class, Integer.class, Long.class).contains(argument.type());
        return Texts.get(
                "model.at",
                name(argument),
                e.getCause() instanceof InputException cause
                        ? cause.getMessage()
                        : Texts.get(whole ? "cli.notWhole" : "cli.badValue", value));
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
