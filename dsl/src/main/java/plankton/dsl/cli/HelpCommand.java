package plankton.dsl.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.words.Glossary;
import plankton.dsl.script.words.Hints;
import plankton.dsl.script.words.Unit;
import plankton.engine.internal.text.Words;

/** Explains a word of the case language, or a command. */
@Command(
        name = "help",
        description = "Explains a word of the case language; `help words` lists them all.",
        footer = {"%nExamples:", "  plankton help words", "  plankton help pairForce", "  plankton help run"})
public final class HelpCommand implements Callable<Integer> {
    private static final int WIDTH = 96;
    private static final int HEADING = 20;

    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "WORD", description = "A word, a command, or `words`.")
    private String word;

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        CommandLine program = command.commandLine().getParent();
        if (word == null) {
            program.usage(out);
        } else if (word.equals("words")) {
            Glossary.index()
                    .forEach((heading, names) ->
                            wrap(String.format("%-" + HEADING + "s", heading), String.join(", ", names), out));
            out.println("\n`plankton help WORD` explains one.");
        } else if (program.getSubcommands().containsKey(word)) {
            program.getSubcommands().get(word).usage(out);
        } else {
            explain(word.replaceFirst("\\(\\)$", ""), out);
        }
        return ExitStatus.DONE;
    }

    private static void explain(String name, PrintWriter out) {
        List<Glossary.Entry> entries = Glossary.entries(name);
        for (Glossary.Entry entry : entries) {
            out.println((entry.equals(entries.get(0)) ? "" : "\n") + name + ", " + entry.place() + "\n");
            wrap("  ", entry.meaning() + " " + String.join(" ", entry.notes()), out);
            out.println("\n  Forms:");
            entry.forms().forEach(form -> out.println("    " + form));
            out.println("\n  Example:");
            entry.example().lines().forEach(line -> out.println("    " + line));
        }
        if (entries.isEmpty()) {
            out.println(pointer(name));
        }
    }

    /** For a unit, or a member of a view. */
    private static String pointer(String name) {
        Optional<Unit> unit = Unit.labelled(name.replaceFirst("^\\.", ""));
        if (unit.isPresent()) {
            String written = "1." + name.replaceFirst("^\\.", "");
            return "A unit, which follows a number: " + written + " is "
                    + Words.number(unit.get().times(1), 6) + ".";
        }
        Map<String, List<String>> index = Glossary.index();
        List<String> uses = index.keySet().stream()
                .filter(heading -> index.get(heading).contains(name))
                .map(heading -> heading.replace("after ", "") + name)
                .toList();
        if (uses.isEmpty()) {
            List<String> known = index.values().stream().flatMap(List::stream).toList();
            List<String> longer = known.stream()
                    .filter(other ->
                            name.length() > 3 && other.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)))
                    .distinct()
                    .toList();
            String hint = Hints.meant(name, known)
                    .map(Phrases::didYouMean)
                    .orElse(longer.isEmpty() ? "" : " Did you mean " + Phrases.list(longer, "or") + "?");
            throw new IllegalArgumentException(
                    "`" + name + "` is not a word of the language." + hint + " `plankton help words` lists them.");
        }
        return "Laws and metrics read it as " + Phrases.list(uses, "or") + ". See \"Views\" in docs/plugins.md.";
    }

    /** The lines after the first are indented as far as the lead is long. */
    private static void wrap(String lead, String text, PrintWriter out) {
        StringBuilder line = new StringBuilder(lead);
        for (String piece : text.strip().split(" ", -1)) {
            if (line.length() > lead.length() && line.length() + piece.length() > WIDTH) {
                out.println(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(piece).append(' ');
        }
        out.println(line.toString().stripTrailing());
    }
}
