package plankton.dsl.study;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.dsl.report.Page;
import plankton.dsl.report.Plot;
import plankton.dsl.run.Json;
import plankton.dsl.script.words.Parameters;
import plankton.dsl.study.Question.Goal;
import plankton.dsl.study.Results.Row;
import plankton.dsl.study.Search.Probe;
import plankton.engine.internal.text.Names;
import plankton.engine.internal.text.Words;

/** Runs a case until it knows the value of a parameter at which a metric crosses a level, or is at its extreme. */
final class Find extends Study {
    private static final Pattern RANGE = Pattern.compile("([^:,]+?)\\.\\.([^:,]+)(.*)");

    private final String parameter;
    private final Range range;
    private final Question question;

    /** That of the end which needs more memory. It serves the runs in between, which spares a process for each. */
    private final Trial model;

    private Find(List<Trial> ends, String parameter, Range range, Question question) {
        super("find", ends);
        this.parameter = parameter;
        this.range = range;
        this.question = question;
        model = Collections.max(
                ends, Comparator.comparingLong(end -> end.prospect().bytes()));
    }

    static Find of(Variant base, Question question, Launcher launcher) throws IOException {
        String name = rangedIn(base.parameters());
        double[] ends = endsOf(name, base.parameters().get(name));
        double tolerance = question.tolerance(ends[1] - ends[0]);
        List<Variant> variants = List.of(at(base, name, ends[0]), at(base, name, ends[1]));
        List<Prospect> prospects = Survey.of(variants, launcher);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            Prospect prospect = prospects.get(i);
            String end = name + "=" + Value.of(ends[i]).label();
            if (!prospect.canRun()) {
                throw new IllegalArgumentException("The case cannot run at " + end + ".\n"
                        + prospect.refusal().message());
            } else if (!prospect.numbers().contains(name)) {
                throw new IllegalArgumentException("-p " + name + ": the case does not read it as a number.");
            } else if (!prospect.metrics().contains(question.metric())) {
                throw new IllegalArgumentException("The case has no metric '" + question.metric() + "'."
                        + Names.hint(question.metric(), prospect.metrics()));
            }
            trials.add(trialOf(variants.get(i), name, prospect));
        }
        boolean isWhole = prospects.get(0).counts().contains(name);
        return new Find(trials, name, new Range(ends[0], ends[1], tolerance, isWhole), question);
    }

    @Override
    Optional<Trial> next(Results results) {
        return moveAfter(results)
                .filter(Search.Try.class::isInstance)
                .map(move ->
                        trialOf(at(model.variant(), parameter, ((Search.Try) move).x()), parameter, model.prospect()));
    }

    @Override
    Conclusion conclude(Results results, Page page, Path folder) throws IOException {
        Search.Move move = moveAfter(results).orElse(null);
        JsonObject json = results.json(folder);
        Grade grade = Grade.MISSED;
        String answer;
        if (move instanceof Search.Found found) {
            Row run = results.rows().get(probesOf(results).indexOf(found.nearest()));
            double uncertainty = found.uncertainty() + reachOfBar(run, found, results);
            answer = describe(found, uncertainty) + " The nearest run is in " + folder.resolve(run.folder()) + ".";
            grade = run.grade();
            json = jsonOf(found, uncertainty, folder.resolve(run.folder()), json);
        } else if (move instanceof Search.Absent absent) {
            answer = "'" + question.metric() + "' "
                    + (question.goal() == Goal.CROSSING
                            ? "does not cross " + Words.number(question.level(), 6)
                            : "has no extreme")
                    + " for " + parameter + " from " + Words.number(range.low(), 6) + " to "
                    + Words.number(range.high(), 6)
                    + ". " + absent.reason();
        } else {
            Row lacking = results.rows().stream()
                    .filter(row -> !Double.isFinite(valueOf(row)))
                    .findFirst()
                    .orElseThrow();
            answer = "No answer yet: the search needs '" + question.metric() + "' at "
                    + lacking.trial().label() + ", and that run "
                    + (lacking.outcome().state().isComplete()
                            ? "gave it no value."
                            : "is " + lacking.outcome().state().label() + ".");
            grade = lacking.outcome().state().isComplete()
                    ? Grade.FAILED
                    : lacking.isQueued() ? Grade.UNFINISHED : lacking.grade();
        }
        json.addProperty("answer", answer);
        page.heading("Answer").paragraph(answer).plot(plot(results, move));
        return new Conclusion(List.of(results.table()), List.of(answer), grade, json);
    }

    /** Empty while a run has no value. */
    private Optional<Search.Move> moveAfter(Results results) {
        List<Probe> probes = probesOf(results);
        Search search = question.goal() == Goal.CROSSING ? new Crossing(range, question.level()) : new Peak(range);
        return probes.stream().allMatch(probe -> Double.isFinite(probe.value()))
                ? Optional.of(search.after(probes))
                : Optional.empty();
    }

    /** A minimum is the peak of the negative. */
    private List<Probe> probesOf(Results results) {
        double sign = question.goal() == Goal.MINIMUM ? -1 : 1;
        return results.rows().stream()
                .map(row -> new Probe(placeOf(row), sign * valueOf(row)))
                .toList();
    }

    /** How far the metric's own error bar moves a crossing, at the slope to the nearest run that lies outside that bar. */
    private double reachOfBar(Row run, Search.Found found, Results results) {
        double bar = run.outcome().error(question.metric());
        if (question.goal() != Goal.CROSSING || !(bar > 0)) {
            return 0;
        }
        return results.rows().stream()
                .filter(row -> Math.abs(valueOf(row) - question.level()) > 2 * bar)
                .min(Comparator.comparingDouble(row -> Math.abs(placeOf(row) - found.x())))
                .map(row -> bar * Math.abs((placeOf(row) - found.x()) / (valueOf(row) - question.level())))
                .orElse(range.width());
    }

    private String describe(Search.Found found, double uncertainty) {
        String deed =
                switch (question.goal()) {
                    case CROSSING -> "crosses " + Words.number(question.level(), 6);
                    case MAXIMUM ->
                        "is largest, " + Words.number(found.nearest().value(), 6) + ",";
                    case MINIMUM ->
                        "is smallest, " + Words.number(-found.nearest().value(), 6) + ",";
                };
        int digits = (int) Math.max(3, Math.min(15, 3 + Math.log10(Math.abs(found.x()) / uncertainty)));
        List<String> sentences = new ArrayList<>(List.of("'" + question.metric() + "' " + deed + " at " + parameter
                + " = " + Words.number(found.x(), digits) + " +- " + Words.number(uncertainty, 2) + "."));
        if (found.scatter() > 0 && found.uncertainty() > range.tolerance()) {
            sentences.add("It scatters by about " + Words.number(found.scatter(), 2)
                    + " from run to run, so more runs would not narrow that.");
        }
        if (uncertainty > found.uncertainty()) {
            sentences.add("That includes " + Words.number(uncertainty - found.uncertainty(), 2)
                    + " for the metric's own error bar.");
        }
        if (range.isWhole()) {
            sentences.add("Only whole values were tried, since the default of " + parameter + " is whole.");
        }
        sentences.add(found.remark());
        return String.join(" ", sentences).strip();
    }

    private JsonObject jsonOf(Search.Found found, double uncertainty, Path run, JsonObject study) throws IOException {
        JsonObject place = new JsonObject();
        place.addProperty("parameter", parameter);
        place.addProperty("value", found.x());
        place.addProperty("error", uncertainty);
        JsonObject json = Json.summaryOf(run);
        json.add("found", place);
        json.add("study", study);
        return json;
    }

    private Plot plot(Results results, Search.Move move) {
        List<Row> rows = results.rows().stream()
                .sorted(Comparator.comparingDouble(this::placeOf))
                .toList();
        double[] places = rows.stream().mapToDouble(this::placeOf).toArray();
        double[] values = rows.stream().mapToDouble(this::valueOf).toArray();
        Plot plot = new Plot(question.metric(), parameter, question.metric())
                .linePoints("runs", places, values)
                .bars(
                        "runs",
                        places,
                        values,
                        rows.stream()
                                .mapToDouble(row -> row.outcome().error(question.metric()))
                                .toArray());
        if (question.goal() == Goal.CROSSING) {
            plot.dashed(
                    "level", new double[] {range.low(), range.high()}, new double[] {question.level(), question.level()
                    });
        }
        if (move instanceof Search.Found found) {
            DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
            plot.dashed("found", new double[] {found.x(), found.x()}, new double[] {all.getMin(), all.getMax()});
        }
        return plot;
    }

    private double placeOf(Row row) {
        return row.trial().settings().get(parameter).number();
    }

    private double valueOf(Row row) {
        return row.outcome().metric(question.metric());
    }

    private static String rangedIn(Map<String, String> parameters) {
        List<String> ranged = parameters.keySet().stream()
                .filter(name -> {
                    Matcher range = RANGE.matcher(parameters.get(name));
                    return range.matches()
                            && Parameters.parseNumber(range.group(1)).isPresent();
                })
                .toList();
        if (ranged.size() != 1) {
            throw new IllegalArgumentException("Give exactly one parameter a range to search, as in -p speed=0.5..2.");
        }
        return ranged.get(0);
    }

    /** In rising order. */
    private static double[] endsOf(String name, String typed) {
        double[] ends = typed.matches(".*[:,].*")
                ? new double[0]
                : ValueList.parse("-p " + name, typed + ":2").stream()
                        .flatMapToDouble(end -> Parameters.parseNumber(end).stream())
                        .sorted()
                        .distinct()
                        .toArray();
        if (ends.length != 2) {
            throw new IllegalArgumentException(
                    "-p " + name + "=" + typed + ": give two different ends and no count, as in 0.5..2.");
        }
        return ends;
    }

    private static Variant at(Variant base, String name, double value) {
        Map<String, String> parameters = new LinkedHashMap<>(base.parameters());
        parameters.put(name, Value.of(value).text());
        return base.with(parameters);
    }

    private static Trial trialOf(Variant variant, String name, Prospect prospect) {
        Map<String, Value> settings = variant.values(Set.copyOf(prospect.numbers()));
        return new Trial(
                Trial.nameOf(settings, null), name + "=" + settings.get(name).text(), settings, variant, prospect);
    }
}
