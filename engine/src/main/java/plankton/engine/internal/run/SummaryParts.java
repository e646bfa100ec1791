package plankton.engine.internal.run;

import java.util.LinkedHashMap;
import java.util.Map;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.results.Plan;
import plankton.engine.internal.results.RunSummary.BodyState;
import plankton.engine.internal.results.RunSummary.Extent;
import plankton.engine.internal.results.RunSummary.NumericsUsed;
import plankton.engine.internal.results.RunSummary.WallState;
import plankton.engine.internal.solver.Solver;
import plankton.engine.model.Case;
import plankton.engine.model.Domain;
import plankton.engine.model.Side;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FlowView;

/** The parts of the summary that describe the case and the state of the solver. */
public final class SummaryParts {
    private SummaryParts() {}

    public static Map<String, Object> parameters(Case c) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        c.parameters().forEach((name, value) -> {
            boolean plain = value instanceof Boolean
                    || (value instanceof Number number && Double.isFinite(number.doubleValue()));
            parameters.put(name, plain ? value : String.valueOf(value));
        });
        return parameters;
    }

    public static Extent domain(Domain domain) {
        Map<String, String> sides = new LinkedHashMap<>();
        for (Side side : Side.values()) {
            sides.put(side.label(), domain.boundary(side).kind());
        }
        return new Extent(domain.origin(), domain.size(), sides);
    }

    public static Map<String, BodyState> bodies(FlowView flow) {
        Map<String, BodyState> bodies = new LinkedHashMap<>();
        for (BodyView body : flow.bodies()) {
            bodies.put(
                    body.name(),
                    new BodyState(
                            body.position(),
                            body.angle(),
                            body.velocity(),
                            body.spin(),
                            body.fluidForce(),
                            body.fluidTorque().z()));
        }
        return bodies;
    }

    public static Map<String, WallState> walls(Case c, FlowView flow) {
        Map<String, WallState> walls = new LinkedHashMap<>();
        Tables.walls(c)
                .forEach(side -> walls.put(side, new WallState(flow.wall(side).fluidForce())));
        return walls;
    }

    public static NumericsUsed numerics(Case c, Solver solver) {
        Plan plan = solver.plan();
        return new NumericsUsed(
                c.numerics().scheme().label(),
                c.numerics().noSlip().label(),
                plan.reynolds(),
                plan.mach(),
                plan.soundSpeed(),
                plan.step(),
                plan.stepLimit(),
                solver.products(),
                solver.meanDensity(),
                solver.totalMass(),
                solver.solves(),
                solver.iterations());
    }

    public static Map<String, String> lines(Case c) {
        Map<String, String> lines = new LinkedHashMap<>();
        c.output().lines().forEach(line -> lines.put(line.name(), Layout.line(line.name())));
        return lines;
    }
}
