package plankton.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plankton.dsl.report.Plot;
import plankton.dsl.script.CaseScript;
import plankton.dsl.script.words.Parameters;
import plankton.dsl.study.ValueList;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.run.LawCurve;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.plugin.Load;

/** Shows what one law gives, without a flow. */
@Command(
        name = "law",
        description = "Prints the load of one law as CSV, and draws it, without a flow.",
        footer = {
            "%nAll else stays as at the start of the case.",
            "%nExamples:",
            "  plankton law rotor.groovy MagneticField --over angle=0..360deg:73",
            "  plankton law beads.groovy glue --over gap=0..4mm:41 --on bead-2 > glue.csv"
        })
public final class LawCommand implements Callable<Integer> {
    private static final int DEFAULT_COUNT = 101;

    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions options;

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "LABEL",
            description = "The label of a force or a pairForce, or else the name of its class.")
    private String label;

    @Option(
            names = "--over",
            required = true,
            paramLabel = "NAME=A..B:N",
            description = "What to vary: x, y, angle, gap or time, and its values.")
    private String over;

    @Option(
            names = "--on",
            paramLabel = "BODY",
            description = "The body that is moved, and whose load is shown. By default, the first that the law names.")
    private Optional<String> on = Optional.empty();

    @Option(
            names = "--with",
            paramLabel = "NAME",
            description = "The body or wall across the gap. By default, the nearest.")
    private Optional<String> with = Optional.empty();

    @Option(names = "--picture", paramLabel = "SVG", description = "Where to draw it, by default out/CASE/law.svg.")
    private Path picture;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        String variable = variable();
        double[] values = values(variable);
        if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new ParameterException(command.commandLine(), "--picture takes the name of an .svg file.");
        }
        CaseScript script = options.load(err);
        try {
            LawCurve curve = new LawCurve(script.model(), label, variable, on, with);
            List<Load> loads = new ArrayList<>();
            out.print(Csv.header(List.of(variable, "fx", "fy", "torque")));
            for (double value : values) {
                Load load = curve.at(value);
                out.print(Csv.row(
                        value, load.force().x(), load.force().y(), load.torque().z()));
                loads.add(load);
            }
            out.flush();
            Path file = picture == null
                    ? new RunFolders(script.model().name()).parent().resolve("law.svg")
                    : picture;
            Files.createDirectories(file.toAbsolutePath().getParent());
            String title = "'" + label + "' " + curve.subject();
            AtomicFile.write(file, chart(title, variable + unitOf(variable), values, loads));
            err.println("the load of " + title + "; the picture is " + file);
            return ExitStatus.DONE;
        } catch (InvalidCaseException failure) {
            out.flush();
            throw script.explain(failure);
        }
    }

    /** The force above and the torque below, since their units differ. */
    private static String chart(String title, String axis, double[] values, List<Load> loads) {
        Function<ToDoubleFunction<Load>, double[]> part =
                of -> loads.stream().mapToDouble(of).toArray();
        Plot force = new Plot("The force of " + title, axis, "force (N/m)")
                .line("fx", values, part.apply(load -> load.force().x()))
                .dashed("fy", values, part.apply(load -> load.force().y()));
        Plot torque = new Plot("Its torque about the centroid", axis, "torque (N m/m)")
                .line("", values, part.apply(load -> load.torque().z()));
        return """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 812" width="760" height="812">
                <rect width="760" height="812" fill="#fff"/>
                <svg height="406">%s</svg>
                <svg y="406" height="406">%s</svg>
                </svg>
                """.formatted(force.svg(), torque.svg());
    }

    private String variable() {
        String name = over.split("=", 2)[0].strip();
        if (!LawCurve.VARIABLES.contains(name) || !over.contains("=")) {
            throw new ParameterException(
                    command.commandLine(),
                    "--over takes x, y, angle, gap or time with its values, as in --over gap=0..4mm:41.");
        } else if (with.isPresent() && !name.equals("gap")) {
            throw new ParameterException(
                    command.commandLine(), "--with names the other side of a gap, so it needs --over gap=...");
        }
        return name;
    }

    private double[] values(String variable) {
        String list = over.split("=", 2)[1];
        return ValueList.parse(
                        "--over " + variable, list.matches("[^:,]+\\.\\.[^:,]+") ? list + ":" + DEFAULT_COUNT : list)
                .stream()
                .mapToDouble(text -> Parameters.parseNumber(text)
                        .orElseThrow(() ->
                                new IllegalArgumentException("--over " + over + ": " + text + " is not a number.")))
                .toArray();
    }

    private static String unitOf(String variable) {
        return variable.equals("time") ? " (s)" : variable.equals("angle") ? " (rad)" : " (m)";
    }
}
