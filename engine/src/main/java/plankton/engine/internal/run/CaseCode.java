package plankton.engine.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plankton.engine.model.Body;
import plankton.engine.model.Boundary;
import plankton.engine.model.Case;
import plankton.engine.model.Side;
import plankton.engine.model.Signal;
import plankton.engine.plugin.Observer;

/** Some code that came with a case, with what it is and the name under which the case first uses it. */
public record CaseCode(String kind, String name, Object code) {
    /** Each once, however often the case uses it. */
    static List<CaseCode> pluginsOf(Case c) {
        List<CaseCode> uses = new ArrayList<>();
        c.forces().forEach(force -> uses.add(new CaseCode("force", force.label(), force.law())));
        c.pairForces().forEach(force -> uses.add(new CaseCode("pair force", force.label(), force.law())));
        c.bodies().forEach(body -> body.slip().ifPresent(slip -> uses.add(new CaseCode("slip of", body.name(), slip))));
        c.resolution().criterion().ifPresent(by -> by.parts()
                .forEach(part -> uses.add(new CaseCode("criterion of", "refine", part))));
        c.resolution().primer().ifPresent(by -> by.parts()
                .forEach(part -> uses.add(new CaseCode("criterion of", "prime", part))));
        c.observers().forEach(observer -> uses.add(new CaseCode("observer of", "observe", observer)));
        return distinct(uses);
    }

    /** What the solver may call at any time, and which must therefore change nothing. */
    static List<CaseCode> askedBySolver(Case c) {
        List<CaseCode> uses = new ArrayList<>(pluginsOf(c));
        uses.removeIf(use -> use.name.equals("observe") && use.code instanceof Observer);
        List<CaseCode> signals = new ArrayList<>(
                List.of(new CaseCode("function", "acceleration", c.fluid().acceleration())));
        for (Body body : c.bodies()) {
            Stream.of(body.prescribedVelocity(), body.prescribedSpin())
                    .flatMap(Optional::stream)
                    .forEach(signal -> signals.add(new CaseCode("prescribed motion of", body.name(), signal)));
        }
        for (Side side : Side.values()) {
            Boundary boundary = c.domain().boundary(side);
            Object code = boundary instanceof Boundary.Wall wall
                    ? wall.velocity()
                    : boundary.imposed().orElse(null);
            Optional.ofNullable(code)
                    .ifPresent(given -> signals.add(new CaseCode("velocity of the side", side.label(), given)));
        }
        signals.stream()
                .filter(use -> !(use.code instanceof Signal<?> signal && signal.isConstant()))
                .forEach(uses::add);
        return distinct(uses);
    }

    private static List<CaseCode> distinct(List<CaseCode> uses) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return uses.stream().filter(use -> seen.add(use.code)).toList();
    }

    /** The plugins, then the metrics and the condition to stop. */
    public static List<CaseCode> allOf(Case c) {
        List<CaseCode> all = new ArrayList<>(pluginsOf(c));
        c.metrics().forEach(metric -> all.add(new CaseCode("metric", metric.name(), metric.measure())));
        c.time().stopWhen().ifPresent(condition -> all.add(new CaseCode("condition", "stopWhen", condition)));
        return all;
    }

    /** Such as "force 'trap'". */
    public String title() {
        return kind + " '" + name + "'";
    }
}
