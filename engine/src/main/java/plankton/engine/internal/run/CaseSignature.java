package plankton.engine.internal.run;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Body;
import plankton.engine.model.Boundary;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;
import plankton.engine.model.Numerics;
import plankton.engine.model.Output;
import plankton.engine.model.Side;

/** What a checkpoint remembers of its case, to tell whether another case can carry on from it. */
final class CaseSignature {
    private static final int MOST_REPORTED = 10;
    private static final int LONGEST_QUOTED = 120;

    private static final String INERTIA = "the kind of flow";
    private static final String TIME = "the kind of run";
    private static final String WITH_INERTIA = "inertial";
    private static final String IN_TIME = "time-dependent";

    /** What a signature that lacks these keys means, as its release had no other choice. */
    private static final Map<String, String> IMPLIED = Map.of(INERTIA, WITH_INERTIA, TIME, IN_TIME);

    /** What the state or the tables are built on: a change is refused. */
    private final JsonObject binding = new JsonObject();

    /** What acts on the state from outside: a change takes effect, with a warning. */
    private final JsonObject driving = new JsonObject();

    CaseSignature(Case c) {
        bind("the size of the domain", text(c.domain().size()));
        bind("the origin of the domain", text(c.domain().origin()));
        for (Side side : Side.values()) {
            Boundary boundary = c.domain().boundary(side);
            bind(
                    "the " + side.label() + " side",
                    boundary instanceof Boundary.FreeOutflow ? "free outflow" : kind(boundary));
            drive("the velocity of the " + side.label() + " side", velocityOf(c, side));
        }
        bind("the density of the fluid", text(c.fluid().density()));
        bind("the viscosity of the fluid", text(c.fluid().kinematicViscosity()));
        bind(INERTIA, c.fluid().isCreeping() ? "creeping" : WITH_INERTIA);
        bind(TIME, c.time().isSteady() ? "steady" : IN_TIME);
        bind(
                "holdMeanVelocity",
                c.fluid().heldMeanVelocity().map(CaseSignature::text).orElse("none"));
        drive("the acceleration of the fluid", text(c.fluid().acceleration().at(0)));
        drive("gravity", text(c.gravity()));
        bind("the spacing", text(c.resolution().spacing()));
        bind("the refinement", text(c.resolution().refinement()));
        bind("the metrics", c.metrics().stream().map(Metric::name).toList().toString());
        bind("the forces", Tables.shares(c).stream().skip(3).toList().toString());
        bind(
                "the probes",
                c.output().probes().stream().map(Output.Probe::name).toList().toString());
        addNumerics(c.numerics());
        addBodies(c.bodies());
        // A parameter that sets the end is there to be changed.
        c.parameters().forEach((name, value) -> {
            if (c.time().isSteady()
                    || !(value instanceof Number number
                            && number.doubleValue() == c.time().end())) {
                drive(
                        "the parameter '" + name + "'",
                        value instanceof Number n ? text(n.doubleValue()) : String.valueOf(value));
            }
        });
    }

    private void addNumerics(Numerics numerics) {
        bind("the scheme", numerics.scheme().label());
        bind("noSlip", numerics.noSlip().label());
        drive("the sound speed", text(numerics.soundSpeed()));
        bind("the smoothing ratio", text(numerics.smoothingRatio()));
        bind("the tightening of a convergence study", text(numerics.tightening()));
        drive("the step", text(numerics.step()));
        drive("the shifting", text(numerics.shifting()));
        drive("the density diffusion", text(numerics.densityDiffusion()));
        drive("the mass step", text(numerics.massStep()));
        drive("the drift", text(numerics.drift()));
    }

    private void addBodies(List<Body> bodies) {
        bind("the bodies", bodies.stream().map(Body::name).toList().toString());
        for (Body body : bodies) {
            String of = " of '" + body.name() + "'";
            bind("the shape" + of, body.shape().toString());
            bind("the place" + of, text(body.position()) + " at angle " + text(body.angle()));
            bind("the initial motion" + of, text(body.initialVelocity()) + " with spin " + text(body.initialSpin()));
            bind("the density" + of, text(body.density()));
            body.data().forEach((name, value) -> {
                if (value instanceof Number number) {
                    drive("the data '" + name + "'" + of, text(number.doubleValue()));
                }
            });
            String translation = body.prescribedVelocity().isPresent() ? "prescribed velocity" : "free to move";
            String rotation = body.prescribedSpin().isPresent() ? "prescribed spin" : "free to turn";
            bind("the motion" + of, body.isFixed() ? "fixed" : translation + ", " + rotation);
            bind("the slip" + of, body.slip().isPresent() ? "a slip" : "none");
            body.prescribedVelocity().ifPresent(velocity -> drive("the velocity" + of, text(velocity.at(0))));
            body.prescribedSpin().ifPresent(spin -> drive("the spin" + of, text(spin.at(0))));
        }
    }

    /** The word for a boundary in the summary. */
    static String kind(Boundary boundary) {
        if (boundary instanceof Boundary.Periodic) {
            return "periodic";
        }
        if (boundary instanceof Boundary.Wall) {
            return "wall";
        }
        return boundary instanceof Boundary.Inflow ? "inflow" : "outflow";
    }

    private static String velocityOf(Case c, Side side) {
        Boundary boundary = c.domain().boundary(side);
        Vec middle = c.domain().pointOn(side, 0.5);
        if (boundary instanceof Boundary.Wall wall) {
            return text(wall.velocity().at(0));
        }
        if (boundary instanceof Boundary.Inflow inflow) {
            return text(inflow.profile().at(middle, 0.5, side.inward(), 0));
        }
        if (boundary instanceof Boundary.Outflow outflow) {
            return text(outflow.profile().at(middle, 0.5, side.inward().negative(), 0));
        }
        return "none";
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.add("binding", binding);
        json.add("driving", driving);
        return json;
    }

    /** The changes since the saved signature that make its state meaningless. */
    List<String> conflictsWith(JsonObject saved) {
        return changes(saved.getAsJsonObject("binding"), binding);
    }

    /** The changes since the saved signature that a run can take in its stride. */
    List<String> departuresFrom(JsonObject saved) {
        return changes(saved.getAsJsonObject("driving"), driving);
    }

    /** Compares only what both have or imply, so that a later release may record more. */
    private static List<String> changes(JsonObject before, JsonObject now) {
        List<String> changes = new ArrayList<>();
        for (String key : now.keySet()) {
            String is = now.get(key).getAsString();
            String was = before.has(key) ? before.get(key).getAsString() : IMPLIED.getOrDefault(key, is);
            if (!was.equals(is) && changes.size() < MOST_REPORTED) {
                boolean brief = was.length() + is.length() <= 2 * LONGEST_QUOTED;
                changes.add(key + " changed" + (brief ? " from " + was + " to " + is : ""));
            }
        }
        return changes;
    }

    private void bind(String what, String value) {
        binding.addProperty(what, value);
    }

    private void drive(String what, String value) {
        driving.addProperty(what, value);
    }

    private static String text(double value) {
        return Words.number(value, 12);
    }

    private static String text(OptionalDouble value) {
        return value.isPresent() ? text(value.getAsDouble()) : "automatic";
    }

    private static String text(Vec value) {
        return "(" + text(value.x()) + ", " + text(value.y()) + ")";
    }
}
