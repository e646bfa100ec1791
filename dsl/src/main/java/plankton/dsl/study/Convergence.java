package plankton.dsl.study;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plankton.dsl.report.Page;
import plankton.dsl.run.Refinement;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.Csv;

/** One case at several resolutions, and an error bar for each of its metrics. */
final class Convergence extends Study {
    static final String TABLE = "convergence.csv";

    private static final String BEYOND_THE_BAR =
            "An error bar covers only what changes with the resolution. It leaves out a box that is too small,"
                    + " an end before the flow has settled, a wrong law, and the error of the reference itself.";

    private final Map<String, Value> parameters;

    private Convergence(List<Trial> trials, Map<String, Value> parameters) {
        super("converge", trials);
        this.parameters = parameters;
    }

    static Convergence of(Variant base, Levels levels, Launcher launcher) throws IOException {
        List<Variant> variants = levels.refinements().stream().map(base::with).toList();
        List<Prospect> prospects = Survey.of(variants, launcher);
        Map<String, Value> parameters = base.values(Prospect.numbersOf(prospects));
        boolean hasAccuracy = prospects.stream().anyMatch(prospect -> prospect.accuracy() > 0);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < variants.size(); i++) {
            Refinement refinement = variants.get(i).refinement();
            Prospect prospect = prospects.get(i);
            Map<String, Value> settings = new LinkedHashMap<>();
            settings.put("finer", Value.of(refinement.factor()));
            settings.put(
                    hasAccuracy ? "accuracy" : "spacing",
                    prospect.canRun()
                            ? Value.of(hasAccuracy ? prospect.accuracy() : prospect.spacing())
                            : new Value("", false));
            trials.add(new Trial(
                    Trial.nameOf(parameters, refinement), Value.label(settings), settings, variants.get(i), prospect));
        }
        return new Convergence(trials, parameters);
    }

    @Override
    List<String> ownTables() {
        return List.of(TABLE);
    }

    /** The coarse runs are there to be wrong, so only the finest has to meet its expectations. */
    @Override
    Conclusion conclude(Results results, Page page, Path folder) throws IOException {
        List<Finding> findings = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (String metric : results.metrics()) {
            Finding.of(metric, results.rows())
                    .ifPresentOrElse(
                            findings::add,
                            () -> remarks.add(
                                    "'" + metric + "' has no error bar: that takes a value from three complete runs."));
        }
        findings.forEach(finding -> finding.remark().ifPresent(remarks::add));

        List<List<String>> table = new ArrayList<>(List.of(Finding.HEADER));
        StringBuilder csv = new StringBuilder(Csv.header(Finding.COLUMNS));
        for (Finding finding : findings) {
            table.add(finding.cells());
            csv.append(finding.csv());
        }
        AtomicFile.write(folder.resolve(TABLE), csv.toString());

        if (!parameters.isEmpty()) {
            page.paragraph("With " + Value.label(parameters) + ".");
        }
        page.heading(results.settings().contains("spacing") ? "At zero spacing" : "In the limit")
                .table(Finding.HEADER, table.subList(1, table.size()));
        remarks.forEach(page::warning);
        if (!findings.isEmpty()) {
            List<String> conclusions = Stream.concat(
                            findings.stream().map(Finding::conclusion), Stream.of(BEYOND_THE_BAR))
                    .toList();
            conclusions.forEach(page::paragraph);
            remarks.addAll(conclusions);
        }
        findings.forEach(finding -> page.plot(finding.plot()));

        JsonObject json = results.json(folder);
        JsonObject limits = new JsonObject();
        findings.forEach(finding -> limits.add(finding.metric(), finding.json()));
        json.add("convergence", limits);
        Grade worst = results.worst();
        return new Conclusion(
                findings.isEmpty() ? List.of(results.table()) : List.of(results.table(), table),
                remarks,
                worst == Grade.MISSED
                        ? results.rows().get(results.rows().size() - 1).grade()
                        : worst,
                json);
    }
}
