package plankton.dsl.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plankton.dsl.export.Export;
import plankton.dsl.export.Export.Span;
import plankton.dsl.export.Size;

/** Makes a figure, a movie or a grid from the frames of a run. */
@Command(
        name = "export",
        description = "Writes the flow of a run as a figure, a movie, or values on a regular grid.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  plankton export out/cavity/001 cavity.svg --streamlines",
            "  plankton export out/rotors/001 rotors.gif --field vorticity",
            "  plankton export out/cavity/001 corner.csv --window 0..0.2,0..0.1 --size 81x41"
        })
public final class ExportCommand implements Callable<Integer> {
    private static final String WINDOW = "x0..x1,y0..y1 in metres, each from less to more, as in 0..0.2,0..0.1";

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder of one run.")
    private Path folder;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "A figure (.png, .svg), a movie (.gif) or a grid (.csv, .vti).")
    private Path file;

    @Option(
            names = "--field",
            paramLabel = "NAME",
            description = "speed (the default), u, v, pressure, vorticity or spacing.")
    private String field;

    @Option(
            names = "--time",
            paramLabel = "T",
            description = "Takes the frame nearest to this time, and not the last. A movie takes a range, a..b.")
    private String time;

    @Option(names = "--size", paramLabel = "WxH", description = "The pixels of a picture, or the points of a grid.")
    private String size;

    @Option(names = "--window", paramLabel = "X,Y", description = "A part of the box, as x0..x1,y0..y1 in metres.")
    private String window;

    @Option(names = "--range", paramLabel = "A..B", description = "The ends of the colour bar, in SI units.")
    private String range;

    @Option(names = "--streamlines", description = "Draws streamlines.")
    private boolean streamlines;

    @Option(names = "--overwrite", description = "Replaces FILE even if it is not an earlier export.")
    private boolean overwrite;

    @Option(names = "--debug", description = "Shows stack traces.")
    boolean debug;

    @Override
    public Integer call() throws IOException {
        RunFolders.requireOneRun(folder);
        Export export = new Export(folder, file, request());
        command.commandLine().getErr().println(export.write() + ".");
        export.doubts().forEach(doubt -> command.commandLine().getErr().println("warning: " + doubt));
        command.commandLine().getOut().println(file);
        return ExitStatus.DONE;
    }

    private Export.Request request() {
        String[] sides = window == null ? new String[2] : window.split(",", -1);
        if (sides.length != 2) {
            throw misread("--window", window, WINDOW);
        }
        return new Export.Request(
                field,
                span(time, true, misread("--time", time, "a time in seconds, or for a movie a range such as 2..5")),
                size == null ? null : size(),
                span(sides[0], false, misread("--window", window, WINDOW)),
                span(sides[1], false, misread("--window", window, WINDOW)),
                span(range, false, misread("--range", range, "two numbers from less to more, as in -0.5..0.5")),
                streamlines,
                overwrite);
    }

    private Size size() {
        Matcher numbers = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})").matcher(size);
        if (!numbers.matches()) {
            throw misread("--size", size, "a width and a height, as in 800x600");
        }
        return new Size(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
    }

    private static Span span(String text, boolean mayBeOneNumber, IllegalArgumentException mistake) {
        if (text == null) {
            return null;
        }
        try {
            double[] ends = Arrays.stream(text.split("\\.\\.", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            boolean fits = ends.length == 2 ? ends[0] < ends[1] : ends.length == 1 && mayBeOneNumber;
            if (fits && !text.contains("...") && Arrays.stream(ends).allMatch(Double::isFinite)) {
                return new Span(ends[0], ends[ends.length - 1]);
            }
        } catch (NumberFormatException e) {
            mistake.initCause(e);
        }
        throw mistake;
    }

    private static IllegalArgumentException misread(String option, String given, String form) {
        return new IllegalArgumentException(option + " takes " + form + ", not '" + given + "'.");
    }
}
