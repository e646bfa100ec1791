package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.atLeast;
import static plankton.dsl.validate.Reading.atMost;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plankton.dsl.report.Plot;
import plankton.dsl.validate.Curve;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Reading;
import plankton.dsl.validate.Reference;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.Table;
import plankton.engine.internal.text.Words;

/** The heavy L-shaped swimmer at four thrusts. A path is judged on its second half, once the start has passed. */
final class Swimmer implements Study {
    private static final String PAPER = "Hu et al.";
    private static final String THRUST = "F/m [m/s^2]";
    private static final String UNSETTLED =
            "the references disagree with each other, and whether the straight state of the finite elements is stable is not known.";

    /** The torque of the thrust over the thrust, in micrometres, which the fluid must cancel on a straight path. */
    private static final double ARM = 1.5;

    @Override
    public void describe(Plan plan) {
        Reference held = plan.reference("lshape_inertia.csv");
        Run shipped = plan.run("l-swimmer");
        // The finest spacing of Hu et al., 0.5 um, with a quarter of their particles.
        Run lean = shipped.with("spacing", "2um").with("refine", 4);
        Map<String, Run> runs = new LinkedHashMap<>();
        for (String thrust : List.of("0.06", "0.45", "0.6")) {
            runs.put(thrust, lean.with("thrust", thrust).with("end", 0.4));
        }
        runs.put("1.2", lean.with("thrust", "1.2"));

        Run weak = runs.get("0.06");
        plan.full("swimmer-0.06")
                .check("straightness", weak, () -> atLeast(straightness(weak), 0.99)
                        .beside("straight", PAPER))
                .check("degrees from straight down", weak, () -> atMost(
                                Math.toDegrees(Math.acos(-drift(weak).unit().y())), 30)
                        .beside("down", PAPER))
                .waive(
                        "the held states at this thrust",
                        held.where(THRUST, "0.06"),
                        "whether a held state is stable is not known, so the path is held to the claim of Hu et al. instead.");
        for (String thrust : List.of("0.45", "0.6")) {
            Run run = runs.get(thrust);
            Reference states = held.where(THRUST, thrust);
            plan.full("swimmer-" + thrust)
                    .check("path", run, () -> Reading.finding(character(run), UNSETTLED)
                            .beside("straight, upward", PAPER))
                    .against(states)
                    .check("mean velocity, mm/s", run, () -> Reading.finding(millimetres(drift(run)), UNSETTLED)
                            .beside(straightState(states), "FEM, held straight"));
        }
        Run strong = runs.get("1.2");
        plan.full("swimmer-1.2")
                .check("turns", strong, () -> atLeast(turns(strong), 1).beside("trochoid", PAPER))
                .check("straightness", strong, () -> atMost(straightness(strong), 0.9)
                        .beside("trochoid", PAPER))
                .waive(
                        "the held states at this thrust",
                        held.where(THRUST, "1.2"),
                        "the body keeps turning, so it is never in a held state.");

        Run adaptive =
                shipped.until("one-turn", now -> Math.abs(now.body("swimmer").angle()) >= 2 * Math.PI);
        Run uniform = adaptive.with("spacing", "0.5um").with("refine", 1);
        plan.full("swimmer-uniform")
                .check("adaptive path, over the size of the loop", List.of(adaptive, uniform), () -> {
                    Curve loop = path(uniform);
                    double apart =
                            Math.max(path(adaptive).largestDistanceTo(loop), loop.largestDistanceTo(path(adaptive)));
                    return Reading.deviation(apart / Math.max(span(loop.x()), span(loop.y())), "ours, uniform 0.5 um")
                            .within(0.05);
                });

        plan.plot("swimmer-paths", List.copyOf(runs.values()), () -> plot("at each thrust, in m/s²", runs));
        Map<String, Run> loops = new LinkedHashMap<>();
        loops.put("adaptive", adaptive);
        loops.put("uniform", uniform);
        plan.plot("swimmer-loop", List.of(adaptive, uniform), () -> plot("over one turn at 1.2 m/s²", loops));
    }

    private static Curve path(Run run) {
        Table rows = run.results().bodies();
        return new Curve(rows.numbers("x"), rows.numbers("y"));
    }

    private static Curve secondHalf(Run run) {
        int first = run.history("turns").between(0, run.summary().time() / 2).size();
        Curve path = path(run);
        return path.slice(first, path.size());
    }

    /** The distance between its ends over its length. */
    private static double straightness(Run run) {
        Curve half = secondHalf(run);
        return half.last().minus(half.point(0)).length() / half.length();
    }

    private static Vec drift(Run run) {
        double end = run.summary().time();
        double start =
                run.history("turns").between(Math.nextUp(end / 2), end).point(0).x();
        Curve half = secondHalf(run);
        return half.last().minus(half.point(0)).div(end - start);
    }

    private static double turns(Run run) {
        return Math.abs(
                run.metric("turns") - run.history("turns").at(run.summary().time() / 2));
    }

    private static String character(Run run) {
        return "straightness " + Words.number(straightness(run), 3) + ", " + Words.number(turns(run), 2) + " turns";
    }

    /** The velocity at the orientation where the fluid's torque falls through what cancels that of the thrust. */
    private static String straightState(Reference held) {
        String orientation = "orientation [deg]";
        double[] opposing = Arrays.stream(held.numbers("hydrodynamic torque/F [um]"))
                .map(torque -> -torque)
                .toArray();
        double[] angles = new Curve(held.numbers(orientation), opposing).risesThrough(ARM);
        if (angles.length == 0) {
            return "none";
        }
        double angle = angles[angles.length - 1];
        return millimetres(Vec.of(
                held.curve(orientation, "vx [m/s]").at(angle),
                held.curve(orientation, "vy [m/s]").at(angle)));
    }

    private static String millimetres(Vec velocity) {
        return "(" + Words.number(1e3 * velocity.x(), 2) + ", " + Words.number(1e3 * velocity.y(), 2) + ")";
    }

    private static double span(double[] values) {
        return Arrays.stream(values).max().orElseThrow()
                - Arrays.stream(values).min().orElseThrow();
    }

    private static Plot plot(String which, Map<String, Run> runs) {
        Plot plot = new Plot("Paths of the L-shaped swimmer " + which, "x (µm)", "y (µm)").equalAxes();
        runs.forEach((name, run) -> {
            if (run.isComplete()) {
                Curve path = path(run).scaled(1e6);
                plot.line(name, path.x(), path.y());
            }
        });
        return plot;
    }
}
