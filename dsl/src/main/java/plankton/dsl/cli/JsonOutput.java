package plankton.dsl.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** The option by which a program, and not a person, reads the outcome of a command. */
final class JsonOutput {
    private static final Gson ONE_LINE =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    @Option(names = "--json", description = "Prints the outcome as one JSON object, and all else to standard error.")
    private boolean wanted;

    boolean isWanted() {
        return wanted;
    }

    /** Does a command's work. With {@code --json}, whatever a script prints meanwhile goes to standard error. */
    int around(Work work) throws IOException {
        PrintStream usual = System.out;
        System.setOut(wanted ? System.err : usual);
        try {
            return work.exitStatus();
        } finally {
            System.setOut(usual);
        }
    }

    @FunctionalInterface
    interface Work {
        int exitStatus() throws IOException;
    }

    static void print(JsonObject outcome, PrintWriter out) {
        out.println(ONE_LINE.toJson(outcome));
    }
}
