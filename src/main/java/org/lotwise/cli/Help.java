package org.lotwise.cli;

import java.util.stream.Stream;
import org.lotwise.text.Texts;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The help pages, from the bundles. */
final class Help {
    private Help() {}

    static String overview() {
        TextTable commands = new TextTable();
        for (CommandName name : CommandName.values()) {
            commands.row("  " + name.word(), Texts.get("cli.about." + name.word()));
        }
        return String.join(
                "\n\n",
                Texts.get("cli.overview"),
                commands.toString(),
                withGeneralOptions(new TextTable()),
                Texts.get("cli.exitStatus"));
    }

    static String of(CommandName name) {
        CommandSpec command = CommandSpec.forAnnotatedObject(name.create());
        TextTable options = new TextTable();
        Stream.<ArgSpec>concat(command.positionalParameters().stream(), command.options().stream())
                .forEach(argument -> options.row("  " + form(argument), Texts.get(argument.descriptionKey())));
        return String.join(
                "\n\n",
                Texts.get("cli.usage." + name.word()),
                Texts.get("cli.about." + name.word()),
                withGeneralOptions(options));
    }

    /** An argument as it is typed: "--plan FILE". */
    static String form(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return String.join(", ", option.names()) + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
        }
        return argument.paramLabel();
    }

    private static String withGeneralOptions(TextTable options) {
        return options.row("  --language en|zh-CN", Texts.get("cli.option.language"))
                .row("  -h, --help", Texts.get("cli.option.help"))
                .row("  -V, --version", Texts.get("cli.option.version"))
                .toString();
    }
}
