package plankton.engine.internal.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.settings.Declared;
import plankton.engine.internal.settings.Setting;
import plankton.engine.model.Body;
import plankton.engine.model.Boundary;
import plankton.engine.model.Case;
import plankton.engine.model.Metric;
import plankton.engine.model.Output;
import plankton.engine.model.Side;
import plankton.engine.model.Signal;

/** What a checkpoint remembers of its case, to tell whether another case can carry on from it. */
final class CaseSignature {
    private static final int MOST_REPORTED = 10;
    private static final int LONGEST_QUOTED = 120;

    private static final String PARAMETER = "the parameter ";
    private static final String INERTIA = "the kind of flow";
    private static final String TIME = "the kind of run";
    private static final String WITH_INERTIA = "inertial";
    private static final String IN_TIME = "time-dependent";

    /** What a signature that lacks a key means by that, as its release had no other choice. */
    private final Map<String, String> implied = new HashMap<>(Map.of(INERTIA, WITH_INERTIA, TIME, IN_TIME));

    /** What the state or the tables are built on: a change is refused. */
    private final JsonObject binding = new JsonObject();

    /** What acts on the state from outside: a change takes effect, with a warning. */
    private final JsonObject driving = new JsonObject();

    /** Digests of functions and code, which act like the above. */
    private final JsonObject functions = new JsonObject();

    /** Digests of what acts only at the start: a change has no effect, with a warning. */
    private final JsonObject initial = new JsonObject();

    private final double end;
    private final double horizon;

    /** @param horizon the time up to which functions of time are sampled */
    CaseSignature(Case c, Origins origins, double horizon) {
        end = c.time().end();
        this.horizon = horizon;
        Stream.of(c.domain(), c.fluid(), c.resolution(), c.time(), c.numerics(), c.output())
                .forEach(part -> addSettings(part, ""));
        bind("the size of the domain", text(c.domain().size()));
        for (Side side : Side.values()) {
            Boundary boundary = c.domain().boundary(side);
            bind("the " + side.label() + " side", boundary.isFree() ? boundary.description() : boundary.kind());
            String velocity = "the velocity of the " + side.label() + " side";
            drive(velocity, velocityOf(c, side, 0.5, 0));
            functions.addProperty(velocity + " along it or over time", profileOf(c, side));
        }
        bind("the viscosity of the fluid", text(c.fluid().kinematicViscosity()));
        bind(INERTIA, c.fluid().isCreeping() ? "creeping" : WITH_INERTIA);
        bind(TIME, c.time().isSteady() ? "steady" : IN_TIME);
        drive("the acceleration of the fluid", c.fluid().acceleration(), CaseSignature::text);
        initial.addProperty("initialVelocity", initialVelocityOf(c));
        drive("gravity", text(c.gravity()));
        bind("the metrics", c.metrics().stream().map(Metric::name).toList().toString());
        bind("the forces", Tables.shares(c).stream().skip(3).toList().toString());
        bind(
                "the probes",
                c.output().probes().stream().map(Output.Probe::name).toList().toString());
        addBodies(c.bodies());
        addOutput(c);
        addLaws(c);
        c.parameters().forEach((name, value) -> drive(PARAMETER + "'" + name + "'", text(value)));
        origins.sources().forEach((name, text) -> functions.addProperty(name, Fingerprints.ofText(text)));
    }

    private void addOutput(Case c) {
        Output output = c.output();
        output.probes().forEach(probe -> drive("the place of the probe '" + probe.name() + "'", text(probe.at())));
        drive(
                "the lines",
                output.lines().stream()
                        .map(line ->
                                line.name() + " " + text(line.from()) + " " + text(line.to()) + " " + line.points())
                        .toList()
                        .toString());
        for (Metric metric : c.metrics()) {
            drive(
                    "what is expected of '" + metric.name() + "'",
                    metric.expectation()
                            .map(expected -> text(expected.value()) + " within " + text(expected.tolerance()))
                            .orElse("nothing"));
        }
    }

    private void addLaws(Case c) {
        StringBuilder targets = new StringBuilder();
        c.forces().forEach(force -> targets.append(List.of(force.label(), force.on())));
        c.pairForces().forEach(force -> targets.append(List.of(force.label(), force.between(), text(force.range())))
                .append(force.isDirected() ? " directed" : "")
                .append(
                        force.law().leastGap() > 0
                                ? " holding " + text(force.law().leastGap())
                                : ""));
        functions.addProperty("what a force acts on, or its range,", Fingerprints.ofText(targets.toString()));
        drive(
                "the number of criteria of refine and of prime",
                c.resolution().criterion().map(by -> by.parts().size()).orElse(0) + " and "
                        + c.resolution().primer().map(by -> by.parts().size()).orElse(0));
        drive("the number of observers", String.valueOf(c.observers().size()));
        Map<Class<?>, String> digests = new HashMap<>();
        for (CaseCode entry : CaseCode.allOf(c)) {
            String digest = digests.computeIfAbsent(entry.code().getClass(), Fingerprints::ofClass);
            if (!digest.isEmpty()) {
                functions.addProperty("the class of the " + entry.title(), digest);
            }
        }
    }

    private void addSettings(Object part, String of) {
        for (Declared declared : Declared.in(part.getClass())) {
            Setting setting = declared.setting();
            String what = setting.title() + of;
            switch (setting.resume()) {
                case REFUSES -> bind(what, declared.textIn(part));
                case WARNS -> drive(what, declared.textIn(part));
                case ACCEPTS -> {}
            }
            if (!setting.onceUnsaved()) {
                implied.put(what, declared.defaultText());
            }
        }
    }

    private void addBodies(List<Body> bodies) {
        bind("the bodies", bodies.stream().map(Body::name).toList().toString());
        for (Body body : bodies) {
            String of = " of '" + body.name() + "'";
            bind("the shape" + of, body.shape().toString());
            bind("the place" + of, text(body.position()) + " at angle " + text(body.angle()));
            bind("the initial motion" + of, text(body.initialVelocity()) + " with spin " + text(body.initialSpin()));
            addSettings(body, of);
            drive("the group" + of, body.group().orElse("none"));
            body.data().forEach((name, value) -> {
                if (value instanceof Number
                        || value instanceof String
                        || value instanceof Boolean
                        || value instanceof Vec) {
                    drive("the data '" + name + "'" + of, value instanceof Vec ? value.toString() : text(value));
                }
            });
            String translation = body.prescribedVelocity().isPresent() ? "prescribed velocity" : "free to move";
            String rotation = body.prescribedSpin().isPresent() ? "prescribed spin" : "free to turn";
            bind("the motion" + of, body.isFixed() ? "fixed" : translation + ", " + rotation);
            bind("the slip" + of, body.slip().isPresent() ? "a slip" : "none");
            body.prescribedVelocity().ifPresent(velocity -> drive("the velocity" + of, velocity, CaseSignature::text));
            body.prescribedSpin().ifPresent(spin -> drive("the spin" + of, spin, CaseSignature::text));
        }
    }

    private static String velocityOf(Case c, Side side, double across, double t) {
        Boundary boundary = c.domain().boundary(side);
        Vec point = c.domain().pointOn(side, across);
        Vec direction = side.inward().multiply(boundary.inwardSense());
        return boundary.imposed()
                .map(profile -> text(profile.at(point, across, direction, t)))
                .orElse("none");
    }

    private String profileOf(Case c, Side side) {
        Boundary boundary = c.domain().boundary(side);
        if (boundary.isPeriodic()
                || (boundary.isWall() && boundary.imposed().orElseThrow().isSteady())) {
            return "constant";
        }
        return Fingerprints.overPlaces((across, moment) -> velocityOf(c, side, across, moment * horizon));
    }

    private static String initialVelocityOf(Case c) {
        Vec size = c.domain().size();
        return c.fluid()
                .initialVelocity()
                .map(field -> Fingerprints.overPlaces(
                        (x, y) -> text(field.apply(c.domain().origin().plus(Vec.of(x * size.x(), y * size.y()))))))
                .orElse("none");
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.add("binding", binding);
        json.add("driving", driving);
        json.add("functions", functions);
        json.add("initial", initial);
        json.addProperty("end", end);
        return json;
    }

    /** Release 1.0 did not save it. */
    static OptionalDouble endOf(JsonObject saved) {
        return saved.has("end") ? OptionalDouble.of(saved.get("end").getAsDouble()) : OptionalDouble.empty();
    }

    /** The changes since the saved signature that make its state meaningless. */
    List<String> conflictsWith(JsonObject saved) {
        return changes(saved.get("binding"), binding).stream()
                .map(Change::quoted)
                .toList();
    }

    /** The changes since the saved signature that a run can take in its stride. */
    List<String> departuresFrom(JsonObject saved) {
        String savedEnd = text(endOf(saved).orElse(end));
        List<String> departures = new ArrayList<>();
        for (Change change : changes(saved.get("driving"), driving)) {
            // A parameter that sets the end is there to be changed.
            if (!(change.what.startsWith(PARAMETER) && change.was.equals(savedEnd) && change.is.equals(text(end)))) {
                departures.add(change.quoted());
            }
        }
        for (Change change : changes(saved.get("functions"), functions)) {
            if (departures.stream().noneMatch(change::follows)) {
                departures.add(change.what + " changed");
            }
        }
        changes(saved.get("initial"), initial)
                .forEach(change -> departures.add(change.what + " changed, which has no effect after the start"));
        return departures;
    }

    /** The first few, and how many more there are. */
    static List<String> abridged(List<String> changes) {
        if (changes.size() <= MOST_REPORTED + 1) {
            return changes;
        }
        List<String> some = new ArrayList<>(changes.subList(0, MOST_REPORTED));
        some.add((changes.size() - MOST_REPORTED) + " more things changed");
        return some;
    }

    private record Change(String what, String was, String is) {
        String quoted() {
            boolean brief = was.length() + is.length() <= 2 * LONGEST_QUOTED;
            return what + " changed" + (brief ? " from " + was + " to " + is : "");
        }

        /** Whether that message is about the first value of the same function. */
        boolean follows(String message) {
            return message.startsWith(what.replaceFirst(" (along it or )?over time$", "") + " changed");
        }
    }

    /** Compares only what both have or imply, so that a later release may record more. */
    private List<Change> changes(JsonElement saved, JsonObject now) {
        JsonObject before = saved == null ? new JsonObject() : saved.getAsJsonObject();
        List<Change> changes = new ArrayList<>();
        for (String key : now.keySet()) {
            String is = now.get(key).getAsString();
            String was = before.has(key) ? before.get(key).getAsString() : implied.getOrDefault(key, is);
            if (!was.equals(is)) {
                changes.add(new Change(key, was, is));
            }
        }
        return changes;
    }

    private <T> void drive(String what, Signal<T> signal, Function<T, String> text) {
        drive(what, text.apply(signal.at(0)));
        functions.addProperty(
                what + " over time",
                signal.isConstant() ? "constant" : Fingerprints.overTime(horizon, t -> text.apply(signal.at(t))));
    }

    private void bind(String what, String value) {
        binding.addProperty(what, value);
    }

    private void drive(String what, String value) {
        driving.addProperty(what, value);
    }

    private static String text(Object value) {
        return Declared.text(value);
    }
}
