package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.compare;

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
import plankton.engine.model.Case;
import plankton.engine.plugin.RunView;

/** Two cylinders that pass or circle each other in shear, against orbits that have no inertia. */
final class ShearPair implements Study {
    private static final double RADIUS = 0.01;
    private static final String SERIES = "series";

    /** The inertia that the reference lacks acts four to seven times as long as in the open orbits, which get 2%. */
    private static final double CLOSED_SHARE = 0.05;

    /** The separation of the two centres along a reference orbit, the time that it takes, and its least gap. */
    private record Orbit(Reference table, Curve path, double duration, double gap) {
        /** Straight lines between the rows of the file would be off by a third of the tightest bar. */
        static Orbit of(Reference table) {
            return new Orbit(
                    table,
                    table.curve("sx [m]", "sy [m]").subdivided(8),
                    table.curve("t [s]", "sx [m]").last().x(),
                    Arrays.stream(table.numbers("gap [m]")).min().orElseThrow());
        }

        /** The finest spacing of Hu et al., 1 mm, with a quarter of their particles; and time to spare. */
        Run run(Plan plan) {
            return plan.run("shear-pair")
                    .with("spacing", "8mm")
                    .with("refine", 8)
                    .with("sx", path.point(0).x())
                    .with("sy", path.point(0).y())
                    .with("end", Math.rint(1.2 * duration));
        }

        Run passage(Plan plan) {
            return run(plan)
                    .until("past", now -> separation(now).x() >= path.last().x());
        }
    }

    @Override
    public void describe(Plan plan) {
        Orbit first = Orbit.of(plan.reference("pair_box_1.csv"));
        Orbit second = Orbit.of(plan.reference("pair_box_2.csv"));
        Orbit closed = Orbit.of(plan.reference("pair_box_3.csv"));
        Reference unbounded = plan.reference("pair_unbounded_1.csv");
        Curve spin = unbounded.curve("t [s]", "angular velocity [rad/s]");
        // Its gap closes to 0.7 mm, which a finest spacing of 1 mm does not resolve.
        Run loop = closed.run(plan)
                .with("refine", 16)
                .until("round", now -> now.time() > closed.duration / 2 && hasComeRound(now));
        Run prescribed = first.passage(plan).altered("prescribed-spin", c -> withSpin(c, spin));
        Run uniform = first.passage(plan).with("spacing", "1mm").with("refine", 1);

        open(plan.quick("orbit-1"), first, first.passage(plan), 0.05);
        open(plan.full("orbit-2"), second, second.passage(plan), 0.05);
        closed(plan.full("orbit-3"), closed, loop);
        open(plan.full("orbit-viscous-1"), first, first.passage(plan).with("nu", 1e-4), 0.015);
        open(plan.full("orbit-viscous-2"), second, second.passage(plan).with("nu", 1e-4), 0.015);
        open(plan.full("orbit-prescribed").against(unbounded), first, prescribed, 0.05);
        open(plan.full("orbit-uniform"), first, uniform, 0.05);

        Map<String, Run> drawn = new LinkedHashMap<>();
        drawn.put("orbit 1", first.passage(plan));
        drawn.put("orbit 2", second.passage(plan));
        drawn.put("orbit 3", loop);
        drawn.put("1, prescribed spin", prescribed);
        drawn.put("1, uniform", uniform);
        plan.plot("orbits", List.copyOf(drawn.values()), () -> plot(List.of(first, second, closed), drawn));
    }

    private static void open(Plan.Part part, Orbit orbit, Run run, double radii) {
        double exit = orbit.path.last().x();
        part.against(orbit.table)
                .check("distance from the orbit, in R", run, () -> {
                    Curve passage = path(run).between(Double.NEGATIVE_INFINITY, exit);
                    return Reading.atMost(passage.largestDistanceTo(orbit.path) / RADIUS, radii)
                            .beside("0", SERIES);
                })
                .check("time of passage", run, () -> {
                    double time = lastRise(run.history("separation x"), exit, 0);
                    return compare(time, orbit.duration, SERIES).within(0.02);
                });
    }

    private static void closed(Plan.Part part, Orbit orbit, Run run) {
        part.against(orbit.table)
                .check("period", run, () -> compare(period(run, orbit), orbit.duration, SERIES)
                        .within(CLOSED_SHARE))
                .check("distance from the start after it, in R", run, () -> {
                    double period = period(run, orbit);
                    double x = Double.isFinite(period)
                            ? run.history("separation x").at(period)
                            : Double.NaN;
                    return Reading.atMost(Math.abs(x - orbit.path.point(0).x()) / RADIUS, 0.15)
                            .beside("0", SERIES);
                })
                .check("smallest gap", run, () -> {
                    double gap = Arrays.stream(run.history("gap").y()).min().orElseThrow();
                    return compare(gap, orbit.gap, SERIES).within(CLOSED_SHARE);
                });
    }

    /** The orbit is clockwise and starts on the left, where the separation rises through the x axis. */
    private static double period(Run run, Orbit orbit) {
        return lastRise(run.history("separation y"), 0, orbit.duration / 2);
    }

    private static boolean hasComeRound(RunView now) {
        return separation(now).x() < 0 && separation(now).y() >= 0;
    }

    /** NaN if there is none after the given time. */
    private static double lastRise(Curve history, double level, double after) {
        return Arrays.stream(history.risesThrough(level))
                .filter(time -> time > after)
                .max()
                .orElse(Double.NaN);
    }

    private static Vec separation(RunView now) {
        return now.body("b").separationTo(now.body("a"));
    }

    private static Curve path(Run run) {
        return new Curve(
                run.history("separation x").y(), run.history("separation y").y());
    }

    /** As Hu et al. have it: both cylinders turn as they would with no box. A builder cannot replace its bodies. */
    private static Case withSpin(Case c, Curve spin) {
        Case.Builder copy = Case.builder(c.name())
                .domain(c.domain())
                .fluid(c.fluid())
                .resolution(c.resolution())
                .numerics(c.numerics())
                .time(c.time())
                .output(c.output());
        c.bodies().forEach(body -> copy.body(body.withInitialSpin(0).withPrescribedSpin(spin::at)));
        c.pairForces().forEach(copy::pairForce);
        c.metrics().forEach(copy::metric);
        c.parameters().forEach(copy::parameter);
        return copy.build();
    }

    private static Plot plot(List<Orbit> orbits, Map<String, Run> runs) {
        Plot plot = new Plot("Two cylinders in shear: their separation", "x / R", "y / R").equalAxes();
        runs.forEach((name, run) -> {
            if (run.isComplete()) {
                Curve path = path(run).scaled(1 / RADIUS);
                plot.line(name, path.x(), path.y());
            }
        });
        for (Orbit orbit : orbits) {
            Curve path = orbit.path.scaled(1 / RADIUS);
            plot.dashed(SERIES, path.x(), path.y());
        }
        return plot;
    }
}
