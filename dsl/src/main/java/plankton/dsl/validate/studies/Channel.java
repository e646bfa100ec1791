package plankton.dsl.validate.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Reference;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;

/** A cylinder that blocks a tenth to nine tenths of a channel, against a series solution. */
final class Channel implements Study {
    private static final String BLOCKAGE = "R/H [1]";
    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity("drag", "F / (mu V)", "fixed F/(mu V) [1]", pair -> pair.fixed.metric("drag")),
            new Quantity(
                    "pressure drop",
                    "dP H / (mu V)",
                    "total dP*H/(mu V) [1]",
                    pair -> pair.fixed.metric("pressure drop")),
            new Quantity("drift velocity", "U / V", "drift velocity/V [1]", Pair::drift));

    private record Quantity(String name, String symbol, String column, ToDoubleFunction<Pair> measure) {
        Reading.Difference compare(Pair pair, Reference row) {
            return Reading.compare(measure.applyAsDouble(pair), row.number(column), "series");
        }

        double[] along(List<Pair> pairs) {
            return pairs.stream()
                    .mapToDouble(pair -> pair.isComplete() ? measure.applyAsDouble(pair) : Double.NaN)
                    .toArray();
        }
    }

    /** The cylinder held in the flow, and drawn through still fluid. */
    private record Pair(Run fixed, Run towed) {
        Pair with(String name, String value) {
            return new Pair(fixed.with(name, value), towed.with(name, value));
        }

        List<Run> runs() {
            return List.of(fixed, towed);
        }

        boolean isComplete() {
            return fixed.isComplete() && towed.isComplete();
        }

        /** A free cylinder moves at the speed at which the two drags cancel. */
        double drift() {
            return fixed.metric("drag") / towed.metric("drag");
        }
    }

    @Override
    public void describe(Plan plan) {
        Reference series = plan.reference("channel_cylinder.csv");
        Pair shipped = new Pair(plan.run("channel-cylinder"), plan.run("translating-cylinder"));
        List<Pair> ours = new ArrayList<>();
        List<Pair> papers = new ArrayList<>();
        for (double blockage : series.numbers(BLOCKAGE)) {
            Reference row = series.where(BLOCKAGE, String.valueOf(blockage));
            Pair paper = shipped.with("blockage", String.valueOf(blockage))
                    .with("criterion", "error")
                    .with("spacing", "2mm")
                    .with("refine", "2");
            Pair pair = paper.with("criterion", "gaps")
                    .with("spacing", blockage <= 0.7 ? "4mm" : "2.5mm")
                    .with("refine", blockage <= 0.7 ? "6" : "8");
            ours.add(pair);
            papers.add(paper);

            Plan.Part part = blockage == 0.5 ? plan.quick("channel-gaps-0.5") : plan.full("channel-gaps-" + blockage);
            double bar = blockage <= 0.7 ? 0.01 : 0.02;
            for (Quantity quantity : QUANTITIES) {
                part.against(row).check(quantity.name, pair.runs(), () -> quantity.compare(pair, row)
                        .within(bar));
            }
            for (Quantity quantity : QUANTITIES) {
                plan.full("channel-paper-" + blockage)
                        .check(
                                quantity.name,
                                paper.runs(),
                                () -> quantity.compare(paper, row)
                                        .reported(
                                                "they show what the resolution of Hu et al. gives; channel-gaps holds the same references to bars."));
            }
        }
        Reference narrowest = series.where(BLOCKAGE, "0.9");
        plan.full("channel-shipped").against(narrowest).check("drag", shipped.fixed, () -> QUANTITIES
                .get(0)
                .compare(shipped, narrowest)
                .within(0.002));
        List<Run> all = Stream.concat(ours.stream(), papers.stream())
                .flatMap(pair -> pair.runs().stream())
                .toList();
        for (Quantity quantity : QUANTITIES) {
            plan.plot("channel-" + quantity.name.replace(' ', '-'), all, () -> plot(quantity, series, ours, papers));
        }
    }

    private static Plot plot(Quantity quantity, Reference series, List<Pair> ours, List<Pair> papers) {
        double[] blockages = series.numbers(BLOCKAGE);
        Plot plot = new Plot("Cylinder in a channel: " + quantity.name, "R / H", quantity.symbol)
                .line("series", blockages, series.numbers(quantity.column))
                .points("resolution of Hu et al.", blockages, quantity.along(papers))
                .points("refined in the gaps", blockages, quantity.along(ours));
        return quantity.name.equals("drift velocity") ? plot : plot.logY();
    }
}
