package plankton.engine.internal.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.results.Plan;
import plankton.engine.internal.solver.Solver;
import plankton.engine.model.Case;
import plankton.engine.model.Domain;
import plankton.engine.model.Fluid;
import plankton.engine.model.Side;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FlowView;

/** The parts of the summary that describe the case and the state of the solver. */
public final class StateJson {
    private StateJson() {}

    /** A number, or null in place of one that is not finite. */
    public static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value + 0.0) : JsonNull.INSTANCE;
    }

    public static JsonArray vector(Vec value) {
        JsonArray array = new JsonArray();
        array.add(number(value.x()));
        array.add(number(value.y()));
        return array;
    }

    public static JsonObject parameters(Case c) {
        JsonObject json = new JsonObject();
        c.parameters().forEach((name, value) -> {
            if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
                json.addProperty(name, number);
            } else if (value instanceof Boolean flag) {
                json.addProperty(name, flag);
            } else {
                json.addProperty(name, String.valueOf(value));
            }
        });
        return json;
    }

    public static JsonObject domain(Domain domain) {
        JsonObject sides = new JsonObject();
        for (Side side : Side.values()) {
            sides.addProperty(side.label(), CaseSignature.kind(domain.boundary(side)));
        }
        JsonObject json = new JsonObject();
        json.add("origin", vector(domain.origin()));
        json.add("size", vector(domain.size()));
        json.add("sides", sides);
        return json;
    }

    public static JsonObject fluid(Fluid fluid) {
        JsonObject json = new JsonObject();
        json.add("density", number(fluid.density()));
        json.add("kinematicViscosity", number(fluid.kinematicViscosity()));
        return json;
    }

    public static JsonObject spacing(Plan plan) {
        JsonObject json = new JsonObject();
        json.add("min", number(plan.finestSpacing()));
        json.add("max", number(plan.coarsestSpacing()));
        return json;
    }

    public static JsonObject bodies(FlowView flow) {
        JsonObject bodies = new JsonObject();
        for (BodyView body : flow.bodies()) {
            JsonObject json = new JsonObject();
            json.add("position", vector(body.position()));
            json.add("angle", number(body.angle()));
            json.add("velocity", vector(body.velocity()));
            json.add("spin", number(body.spin()));
            json.add("fluidForce", vector(body.fluidForce()));
            json.add("fluidTorque", number(body.fluidTorque().z()));
            bodies.add(body.name(), json);
        }
        return bodies;
    }

    public static JsonObject walls(Case c, FlowView flow) {
        JsonObject walls = new JsonObject();
        for (String side : Tables.walls(c)) {
            JsonObject json = new JsonObject();
            json.add("fluidForce", vector(flow.wall(side).fluidForce()));
            walls.add(side, json);
        }
        return walls;
    }

    public static JsonObject numerics(Case c, Solver solver) {
        Plan plan = solver.plan();
        JsonObject json = new JsonObject();
        json.addProperty("scheme", c.numerics().scheme().label());
        json.addProperty("noSlip", c.numerics().noSlip().label());
        json.add("reynolds", number(plan.reynolds()));
        json.add("mach", number(plan.mach()));
        json.add("soundSpeed", number(plan.soundSpeed()));
        json.add("step", number(plan.step()));
        json.addProperty("stepLimit", plan.stepLimit());
        json.addProperty("products", solver.products());
        json.add("meanDensity", number(solver.meanDensity()));
        json.add("totalMass", number(solver.totalMass()));
        return json;
    }

    public static JsonObject lines(Case c) {
        JsonObject json = new JsonObject();
        c.output().lines().forEach(line -> json.addProperty(line.name(), Layout.line(line.name())));
        return json;
    }
}
