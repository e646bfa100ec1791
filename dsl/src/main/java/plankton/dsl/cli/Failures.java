package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.dsl.script.mistakes.ScriptMistake;
import plankton.engine.RunFailedException;
import plankton.engine.internal.io.IoErrors;
import plankton.engine.model.InvalidCaseException;

/** Turns what a command throws into a message and an exit status. A stack trace needs {@code --debug}. */
public final class Failures {
    private static final int MOST_MISTAKES = 30;

    private Failures() {}

    public static int ofCommandLine(ParameterException failure, String[] arguments) {
        CommandLine line = failure.getCommandLine();
        CommandSpec command = line.getCommandSpec();
        String hint = "";
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            Set<String> known = new TreeSet<>(command.subcommands().keySet());
            known.addAll(command.optionsMap().keySet());
            hint = word.matches("\\w+=.*") ? Phrases.didYouMean("-p " + word) : Phrases.suggestion(word, known);
        }
        line.getErr().println(failure.getMessage().replaceFirst("\\.?$", ".") + hint);
        line.getErr().println("See `" + command.qualifiedName() + " --help`.");
        return ExitStatus.INVALID;
    }

    public static int ofCommand(Exception thrown, CommandLine line, CommandLine.ParseResult parsed) {
        boolean wrapped = thrown instanceof CommandLine.ExecutionException || thrown instanceof UncheckedIOException;
        Throwable failure = wrapped ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown;
        return report(failure, parsed.originalArgs().contains("--debug"), line.getErr());
    }

    public static int report(Throwable failure, boolean debug, PrintWriter err) {
        int status = ExitStatus.FAILED;
        if (failure instanceof ScriptException script) {
            print(script.mistakes(), err);
            status = ExitStatus.INVALID;
        } else if (failure instanceof InvalidCaseException || failure instanceof IllegalArgumentException) {
            err.println(failure.getMessage());
            status = ExitStatus.INVALID;
        } else if (failure instanceof RunFailedException) {
            err.println(failure.getMessage());
        } else if (failure instanceof IOException io) {
            String file = io instanceof java.nio.file.FileSystemException named ? " " + named.getFile() : "";
            err.println("Cannot write" + file + ": " + IoErrors.reason(io) + ".");
        } else if (failure instanceof OutOfMemoryError) {
            err.println("Java is out of memory. Raise its limit, as in JAVA_OPTS=-Xmx8g.");
        } else {
            err.println("Plankton failed unexpectedly: " + failure + ". Run it with --debug to see where.");
        }
        if (debug) {
            failure.printStackTrace(err);
        }
        return status;
    }

    private static void print(List<ScriptMistake> mistakes, PrintWriter err) {
        mistakes.stream().limit(MOST_MISTAKES).forEach(err::println);
        if (mistakes.size() > 1) {
            err.println(mistakes.size() + " mistakes"
                    + (mistakes.size() > MOST_MISTAKES
                            ? ", of which these are the first " + MOST_MISTAKES + "."
                            : "."));
        }
    }
}
