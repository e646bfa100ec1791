package plankton.dsl.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.text.Words;

/** The words and tables of a report, from the summary. They need no JavaScript. */
final class Overview {
    private static final int LONGEST_SCRIPT = 200_000;

    private final RunSummary summary;
    private final Path folder;
    private final Optional<StudyRun> study;

    Overview(RunSummary summary, Path folder) {
        this.summary = summary;
        this.folder = folder;
        study = StudyRun.in(folder);
    }

    static boolean isComplete(RunSummary summary) {
        return summary.status().equals("finished") || summary.status().equals("steady");
    }

    static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** Whether the steady state was solved for directly, so that the run has no time. */
    boolean isSteadySolve() {
        return summary.status().equals("steady") && summary.time() == 0;
    }

    String title() {
        return name()
                + study.map(StudyRun::label)
                        .filter(label -> !label.isEmpty())
                        .map(label -> ": " + label)
                        .orElse("");
    }

    String name() {
        return summary.caseName();
    }

    Box box() {
        return Box.of(summary, folder);
    }

    void writeOutcome(Page page, List<String> losses) {
        study.ifPresent(run -> page.markup()
                .open("p")
                .text(
                        run.isRefined()
                                ? "This is the run with a spacing of " + spacing() + ", in a convergence study. "
                                : "This is one run of a sweep. ")
                .element("a", "Back to the study", "href", StudyRun.STUDY_REPORT)
                .close("p"));
        Trust.of(summary, !losses.isEmpty(), isRefined()).addTo(page);
        String status =
                switch (summary.status()) {
                    case "finished" -> "Finished";
                    case "steady" -> "Reached a steady state";
                    case "diverged" -> "Broke down";
                    default -> "Stopped";
                };
        String when = isSteadySolve()
                ? ""
                : " at t = " + number(summary.time(), 6) + " s, after " + count(summary.steps(), "step");
        page.paragraph(status + when + " with " + summary.particles() + " particles. The Reynolds number is "
                + number(summary.numerics().reynolds(), 3)
                + ", from the top speed and the "
                + (summary.bodies().isEmpty() ? "shorter side of the box." : "size of the largest body."));
        if (summary.failure() != null) {
            page.markup().element("p", summary.failure(), "class", "failure");
        }
        summary.warnings().forEach(page::warning);
        losses.forEach(page::warning);
        writeMetrics(page);
    }

    private void writeMetrics(Page page) {
        List<List<Object>> rows = new ArrayList<>();
        Set<String> checked = new HashSet<>();
        for (RunSummary.Expected expectation : summary.expectations()) {
            checked.add(expectation.name());
            rows.add(expectationRow(expectation));
        }
        List<String> header = List.of(
                        "Metric",
                        isSteadySolve() ? "Value" : "Last value",
                        "Reference",
                        "Difference",
                        "Allowed",
                        "Result")
                .subList(0, rows.isEmpty() ? 2 : 6);
        summary.metrics().forEach((name, value) -> {
            if (!checked.contains(name)) {
                rows.add(List.<Object>of(name, withBar(name, value), "", "", "", "")
                        .subList(0, header.size()));
            }
        });
        if (!rows.isEmpty()) {
            page.table(header, rows);
        }
    }

    /** The value has at least the digits that its error bar reaches. */
    private String withBar(String metric, double value) {
        Double bar = summary.errors().get(metric);
        if (bar == null || !Double.isFinite(bar + value)) {
            return number(value, 6);
        }
        int digits = bar > 0 ? (int) Math.max(6, Math.min(12, Math.log10(Math.abs(value) / bar) + 2)) : 6;
        return number(value, digits) + " \u00B1 " + number(bar, 2);
    }

    private List<Object> expectationRow(RunSummary.Expected expectation) {
        double reference = expectation.reference();
        double difference = expectation.value() - reference;
        double per = reference == 0 ? 1 : Math.abs(reference) / 100;
        String unit = reference == 0 ? "" : "%";
        return List.of(
                expectation.name(),
                withBar(expectation.name(), expectation.value()),
                number(reference, 6),
                Double.isNaN(difference) ? "" : (difference > 0 ? "+" : "") + Words.number(difference / per, 3) + unit,
                "\u00B1" + Words.number(expectation.tolerance() / per, 3) + unit,
                isComplete(summary)
                        ? new Page.Mark(expectation.met() ? "met" : "missed", expectation.met())
                        : "unfinished");
    }

    void writeSetUp(Page page) {
        page.heading("Set-up");
        List<List<String>> parameters = new ArrayList<>();
        summary.parameters().forEach((name, value) -> parameters.add(List.of(name, String.valueOf(value))));
        if (!parameters.isEmpty()) {
            page.table(List.of("Parameter", "Value"), parameters);
            if (isRefined()) {
                page.paragraph(
                        "These are the values that the script was given. The study then set the spacing of this run to "
                                + spacing() + ".");
            }
        }
        page.table(List.of("Setting", "Value"), settings());
        String script = Objects.requireNonNullElse(summary.script(), "");
        if (!script.isEmpty()) {
            page.heading("Script").code(script.substring(0, Math.min(script.length(), LONGEST_SCRIPT)));
        }
        if (script.length() > LONGEST_SCRIPT) {
            page.paragraph("The script is cut short here. It is whole in " + Layout.SUMMARY + ".");
        }
    }

    private List<List<String>> settings() {
        Box box = box();
        RunSummary.FluidProperties fluid = summary.fluid();
        RunSummary.NumericsUsed numerics = summary.numerics();
        RunSummary.Seconds seconds = summary.seconds();
        return List.of(
                List.of("Box", Words.number(box.width(), 6) + " by " + Words.number(box.height(), 6) + " m"),
                List.of("Sides", box.describeSides()),
                List.of("Density", number(fluid.density(), 6) + " kg/m\u00B3"),
                List.of("Kinematic viscosity", number(fluid.kinematicViscosity(), 6) + " m\u00B2/s"),
                List.of("Spacing", spacing()),
                List.of("Scheme", numerics.scheme() + ", no slip by " + numerics.noSlip()),
                numerics.isIncompressible()
                        ? List.of("Fluid", "incompressible")
                        : List.of(
                                "Sound speed",
                                number(numerics.soundSpeed(), 3) + " m/s, Mach " + number(numerics.mach(), 2)),
                List.of(
                        "Step",
                        numerics.step() > 0 && summary.time() > 0
                                ? number(numerics.step(), 3) + " s (limit: " + numerics.stepLimit() + ")"
                                : "none"),
                List.of(
                        "Linear solves",
                        numerics.solves() == 0
                                ? "none"
                                : numerics.solves() + ", in " + numerics.iterations() + " iterations"),
                List.of(
                        "Time taken",
                        number(seconds.setup(), 2) + " s to set up, " + number(seconds.solve(), 3) + " s to solve"),
                List.of("Version", "Plankton " + summary.version()));
    }

    private boolean isRefined() {
        return study.filter(StudyRun::isRefined).isPresent();
    }

    private String spacing() {
        String finest = number(summary.spacing().min(), 3);
        String coarsest = number(summary.spacing().max(), 3);
        return (finest.equals(coarsest) ? finest : finest + " to " + coarsest) + " m";
    }

    private static String number(double value, int digits) {
        return Double.isNaN(value) ? "unknown" : Words.number(value, digits);
    }
}
