package plankton.dsl.validate.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.text.Words;

/** Steady problems with independent answers, each asked for two accuracies: are they met, and do the error bars hold? */
final class ErrorBars implements Study {
    private static final double[] ACCURACIES = {0.01, 0.001};

    /** Scripts in cases/accuracy, with their parameters. The method was developed on these. */
    private static final List<String> KNOWN = List.of(
            "channel",
            "channel blockage=0.5",
            "channel blockage=0.1",
            "squeeze-film gap=0.5",
            "squeeze-film gap=0.01",
            "squeeze-film gap=0.0001",
            "near-wall motion=towards gap=0.01",
            "near-wall motion=along gap=0.1",
            "near-wall motion=turn gap=1",
            "near-wall motion=turn gap=0.001",
            "round-cell",
            "round-cell swims=true",
            "round-cell reynolds=20 ratio=1.2",
            "free-pair",
            "array",
            "l-shape",
            "l-shape motion=turn",
            "wake",
            "ellipse",
            "ellipse angle=1",
            "polygon",
            "polygon shape=triangle",
            "polygon shape=block",
            "polygon shape=re20",
            "polygon shape=plate free=true",
            "polygon shape=diamond free=true");

    /** These were kept aside until it was nearly done. */
    private static final List<String> KEPT_ASIDE = List.of(
            "channel blockage=0.3",
            "channel blockage=0.7",
            "near-wall motion=towards gap=2",
            "near-wall motion=along gap=0.003",
            "round-cell ratio=8",
            "round-cell swims=true ratio=1.1",
            "free-pair distance=3.0",
            "array x=0.003",
            "l-shape motion=y",
            "ellipse aspect=3 angle=0.5",
            "polygon shape=hexagon",
            "polygon shape=re10",
            "polygon shape=pentagon free=true",
            "polygon shape=block free=true",
            "step",
            "step block=low",
            "step block=re10");

    @Override
    public void describe(Plan plan) {
        List<Run> all = new ArrayList<>();
        for (double accuracy : ACCURACIES) {
            all.addAll(add(plan, "bars-known", KNOWN, accuracy));
            all.addAll(add(plan, "bars-aside", KEPT_ASIDE, accuracy));
        }
        plan.full("bars")
                .check("share of the errors that lie within their bars", all, () -> {
                    double[] ratios = ratios(all);
                    long within =
                            Arrays.stream(ratios).filter(ratio -> ratio <= 1).count();
                    return Reading.atLeast((double) within / ratios.length, 0.9);
                })
                .check("largest error over its bar", all, () -> {
                    double[] ratios = ratios(all);
                    return Reading.atMost(ratios[ratios.length - 1], 2);
                })
                .check("median bar over its error", all, () -> {
                    double[] ratios = ratios(all);
                    return Reading.finding(
                            Words.number(1 / ratios[ratios.length / 2], 2), "it says how cautious the bars are.");
                });
    }

    private static List<Run> add(Plan plan, String part, List<String> problems, double accuracy) {
        List<Run> runs = new ArrayList<>();
        for (String problem : problems) {
            Run run = run(plan, problem).with("accuracy", accuracy);
            plan.full(part).check(problem + ", to " + Words.percent(accuracy), run, () -> read(run, accuracy));
            runs.add(run);
        }
        return runs;
    }

    private static Run run(Plan plan, String problem) {
        List<String> words = List.of(problem.split(" ", -1));
        Run run = plan.run("accuracy/" + words.get(0));
        for (String parameter : words.subList(1, words.size())) {
            int equals = parameter.indexOf('=');
            run = run.with(parameter.substring(0, equals), parameter.substring(equals + 1));
        }
        return run;
    }

    private static Reading read(Run run, double accuracy) {
        RunSummary summary = run.summary();
        RunSummary.Expected first = summary.expectations().get(0);
        String bar = Words.percent(summary.errors().get(first.name()) / Math.abs(first.reference()));
        Reading.Difference difference = Reading.compare(first.value(), first.reference(), "its script");
        return new Reading.Difference(
                        difference.reference(),
                        difference.source(),
                        difference.ours() + " ± " + bar,
                        difference.error(),
                        difference.share())
                .within(accuracy);
    }

    /** The error of each expectation over its bar, in rising order. */
    private static double[] ratios(List<Run> runs) {
        return runs.stream()
                .map(Run::summary)
                .flatMapToDouble(summary -> summary.expectations().stream()
                        .mapToDouble(each -> Math.abs(each.value() - each.reference())
                                / summary.errors().get(each.name())))
                .sorted()
                .toArray();
    }
}
