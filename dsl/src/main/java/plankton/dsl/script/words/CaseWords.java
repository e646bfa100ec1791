package plankton.dsl.script.words;

import groovy.lang.Closure;
import groovy.lang.DelegatesTo;
import groovy.transform.NamedParam;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.FromString;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plankton.dsl.script.mistakes.Misuse;
import plankton.engine.geometry.Vec;
import plankton.engine.laws.Forces;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Expectation;
import plankton.engine.model.Force;
import plankton.engine.model.Metric;
import plankton.engine.model.PairForce;
import plankton.engine.plugin.ForceLaw;
import plankton.engine.plugin.Observer;
import plankton.engine.plugin.PairForceLaw;

/** The words at the top level of a script. A second block of the same kind adds to the first, or overrides it. */
public final class CaseWords extends Block {
    private final Draft draft;
    private final Case.Builder stated;
    private final DomainWords domain = new DomainWords();
    private final FluidWords fluid = new FluidWords();
    private final ResolutionWords resolution = new ResolutionWords();
    private final TimeWords time = new TimeWords();
    private final NumericsWords numerics = new NumericsWords();
    private final OutputWords output = new OutputWords();

    CaseWords(Draft draft, Case.Builder stated) {
        super(Scope.CASE);
        this.draft = draft;
        this.stated = stated;
    }

    @Help(
            meaning = "Runs a file that lies beside this one. Its classes and methods can then be used here.",
            example = "include 'trap.groovy'")
    @Usage("include 'file.groovy'")
    public void include(String file) {
        draft.include(file);
    }

    @Help(
            meaning = "The box and its sides. Every case needs one. A side is a fixed no-slip wall unless stated.",
            example = "domain { size 0.1, 0.1; periodic 'x' }")
    @Usage("domain { size width, height }")
    public void domain(@DelegatesTo(DomainWords.class) Closure<?> block) {
        draft.open(domain, block::call);
        stated.domain(domain.domain());
    }

    @Help(
            meaning = "The fluid and what drives it. Every case needs its density and a viscosity.",
            example = "fluid { density 1000; dynamicViscosity 1e-3 }")
    @Usage("fluid { density rho; kinematicViscosity nu }")
    public void fluid(@DelegatesTo(FluidWords.class) Closure<?> block) {
        draft.open(fluid, block::call);
        stated.fluid(fluid.fluid());
    }

    @Help(
            meaning =
                    "Bodies feel their weight less their buoyancy. The hydrostatic pressure is kept out of the results.",
            example = "gravity 0, -9.81")
    @Usage("gravity 0, -9.81")
    public void gravity(double x, double y) {
        gravity(new Vec(x, y));
    }

    public void gravity(Vec acceleration) {
        stated.gravity(acceleration);
    }

    @Help(
            meaning = "One rigid body. It is free, at rest and as dense as the fluid unless stated.",
            example = "body('disk') { shape circle(8.mm); at 0.06, 0.06; density 1100 }")
    @Usage("body('name') { shape s; at x, y }")
    public void body(String name, @DelegatesTo(BodyWords.class) Closure<?> block) {
        draft.openSolid(new BodyWords(name), block::call).ifPresent(stated::body);
    }

    @Help(
            meaning =
                    "A group, whose members are name-1 to name-n. With `count:` they are alike, and scattered at random. "
                            + "With `from:` there is one for each item of a list, with its own shape, place and data.",
            example = "bodies('post', from: [4.mm, 6.mm]) { r -> shape circle(r); at 12 * r, 0.06; fixed() }")
    @Usage({
        "bodies('name', count: n) { shape s; scatter seed: 1 }",
        "bodies('name', from: list) { item -> shape s; at x, y }"
    })
    public void bodies(
            @NamedParam("count") @NamedParam("from") Map<String, ?> members,
            String name,
            @DelegatesTo(GroupWords.class) Closure<?> block) {
        if (members.containsKey("from")) {
            listed(named("bodies", members), name, block);
            return;
        }
        GroupWords words = new GroupWords(name, false);
        Optional<Body> template = draft.openSolid(words, block::call);
        int count = named("bodies", members).count("count");
        template.ifPresent(body -> stated.group(words.group(body, count)));
    }

    private void listed(NamedArguments given, String name, Closure<?> block) {
        if (given.has("count")) {
            throw new Misuse("Give `count:` or `from:`, not both: a list gives one member for each item.");
        }
        int number = 0;
        for (Object item : given.items("from")) {
            GroupWords words = new GroupWords(name + "-" + ++number, true);
            Optional<Body> member = draft.openSolid(words, () -> block.call(item));
            if (member.isEmpty() || draft.statements().isSpoiled(words)) {
                // The other members would only repeat the mistake.
                draft.statements().spoilName(name);
                return;
            }
            words.addMember(member.get().withGroup(name), stated);
        }
    }

    @Help(
            meaning =
                    "A law that acts on a body, on each member of a group, or on a list of those. A closure returns a "
                            + "vector or a `load`.",
            example = "force('trap', on: 'bead') { body, t -> (vec(0.03, 0.02) - body.position) * 0.5 }")
    @Usage("force law, on: 'name'")
    public void force(@NamedParam("on") Map<String, ?> target, ForceLaw law) {
        force(target, labelOf(law, "force"), law);
    }

    public void force(@NamedParam("on") Map<String, ?> target, String label, ForceLaw law) {
        ForceLaw direct = Closures.unwrapped(law) instanceof Closure<?> closure ? Closures.force(closure) : law;
        draft.noteLaw("force", label);
        List<String> names = named("force", target).names("on");
        for (int k = 0; k < names.size(); k++) {
            // A body that is named twice, as by itself and through its group, feels the law once.
            stated.force(Force.of(label, direct, names.get(k)).except(names.subList(0, k)));
        }
    }

    @Usage("force('label', on: 'name') { body, t -> vec }")
    public void force(
            @NamedParam("on") Map<String, ?> target,
            String label,
            @ClosureParams(value = FromString.class, options = Given.BODY_AND_TIME) Closure<?> law) {
        force(target, label, Closures.force(law));
    }

    public void force(
            @NamedParam("on") Map<String, ?> target,
            @ClosureParams(value = FromString.class, options = Given.BODY_AND_TIME) Closure<?> law) {
        force(target, "force", law);
    }

    @Help(
            meaning = "A law between two surfaces, walls included, whose gap is below its range. Its force acts on "
                    + "`pair.first`, and the opposite on `pair.second`. `between:` narrows it to two bodies, groups or "
                    + "sides. So do `from:` and `to:`, and `first` is then always of `from`.",
            example = "pairForce('glue', range: 4.mm) { pair -> pair.normal * (-1e-4 * (1 - pair.gap / 4.mm)) }")
    @Usage("pairForce law")
    public void pairForce(PairForceLaw law) {
        pairForce(Map.of(), law);
    }

    public void pairForce(
            @NamedParam("range") @NamedParam("between") @NamedParam("from") @NamedParam("to") Map<String, ?> reach,
            PairForceLaw law) {
        pairForce(reach, labelOf(law, "pairForce"), law);
    }

    public void pairForce(
            @NamedParam("range") @NamedParam("between") @NamedParam("from") @NamedParam("to") Map<String, ?> reach,
            String label,
            PairForceLaw law) {
        NamedArguments given = named("pairForce", reach);
        PairForceLaw direct = Closures.unwrapped(law) instanceof Closure<?> closure ? Closures.pairForce(closure) : law;
        PairForce force = PairForce.of(label, direct).withRange(given.number("range", Double.NaN));
        if (given.has("between")) {
            List<String> names = given.names("between");
            if (names.size() != 2) {
                throw new Misuse(
                        "`between:` takes two names, as in `between: ['a', 'b']`. They may be the same group.");
            }
            force = force.withBetween(names.get(0), names.get(1));
        }
        if (given.has("from") || given.has("to")) {
            if (given.has("between")) {
                throw new Misuse("Give `between:`, or `from:` and `to:`, but not both.");
            }
            force = force.withFromTo(given.name("from"), given.name("to"));
        }
        draft.noteLaw("pairForce", label);
        stated.pairForce(force);
    }

    @Usage({
        "pairForce('label', range: gap) { pair -> vec }",
        "pairForce('label', range: gap, from: 'a', to: 'b') { pair -> vec }"
    })
    public void pairForce(
            @NamedParam("range") @NamedParam("between") @NamedParam("from") @NamedParam("to") Map<String, ?> reach,
            String label,
            @ClosureParams(value = FromString.class, options = Given.PAIR) Closure<?> law) {
        pairForce(reach, label, Closures.pairForce(law));
    }

    public void pairForce(
            @NamedParam("range") @NamedParam("between") @NamedParam("from") @NamedParam("to") Map<String, ?> reach,
            @ClosureParams(value = FromString.class, options = Given.PAIR) Closure<?> law) {
        pairForce(reach, "pairForce", law);
    }

    @Help(
            meaning = "How fine the particles are. Without this block, the accuracy is 1%.",
            example = "resolution { accuracy 0.2.percent }")
    @Usage("resolution { accuracy 1.percent }")
    public void resolution(@DelegatesTo(ResolutionWords.class) Closure<?> block) {
        draft.open(resolution, block::call);
        stated.resolution(resolution.resolution());
    }

    @Help(
            meaning = "When the run stops. Every case needs `end` or `steady()`.",
            example = "time { end 20; stopWhenSteady 1e-3 }")
    @Usage("time { end seconds }")
    public void time(@DelegatesTo(TimeWords.class) Closure<?> block) {
        draft.open(time, block::call);
        stated.time(time.time());
    }

    @Help(
            meaning = "Overrides of the method. Each is chosen from the case unless you state it.",
            example = "numerics { step 1.ms }")
    @Usage("numerics { step dt }")
    public void numerics(@DelegatesTo(NumericsWords.class) Closure<?> block) {
        draft.open(numerics, block::call);
        stated.numerics(numerics.numerics());
    }

    @Help(
            meaning = "How often frames and rows are written, and where the flow is sampled.",
            example = "output { every 0.5; probe 'centre', at: [0.05, 0.05] }")
    @Usage("output { every seconds }")
    public void output(@DelegatesTo(OutputWords.class) Closure<?> block) {
        draft.open(output, block::call);
        stated.output(output.output());
    }

    @Help(
            meaning = "A number that is recorded over time in series.csv, and at the end in the summary.",
            example = "metric('drag') { run -> run.body('bead').fluidForce.x }")
    @Usage("metric('name') { run -> number }")
    public void metric(String name, @ClosureParams(value = FromString.class, options = Given.RUN) Closure<?> measure) {
        draft.noteLaw("metric", name);
        stated.metric(Metric.of(name, Closures.measure(measure, "`metric`")));
    }

    @Help(
            meaning =
                    "A metric whose last value is checked. `within:` is relative and `margin:` absolute; with both, the "
                            + "wider counts. A miss gives the exit status 1.",
            example = "expect('height', 0.02, within: 1.percent) { run -> run.body('bead').position.y }")
    @Usage("expect('name', value, within: 1.percent) { run -> number }")
    public void expect(
            @NamedParam("within") @NamedParam("margin") Map<String, ?> tolerance,
            String name,
            double value,
            @ClosureParams(value = FromString.class, options = Given.RUN) Closure<?> measure) {
        draft.noteLaw("metric", name);
        NamedArguments given = named("expect", tolerance);
        if (tolerance.isEmpty()) {
            throw new Misuse("`expect` needs a tolerance: `within: 1.percent` is relative, `margin: 1e-6` absolute.");
        }
        Expectation expectation = new Expectation(value, given.number("within", 0), given.number("margin", 0));
        stated.metric(Metric.of(name, Closures.measure(measure, "`expect`")).withExpectation(expectation));
    }

    @Help(
            meaning = "Your own code, called at each row of the tables. Unlike a law, it may change variables.",
            example = "observe { run -> println run.body('bead').position }")
    @Usage("observe observer")
    public void observe(Observer observer) {
        stated.observer(observer);
    }

    @Usage("observe { run -> ... }")
    public void observe(@ClosureParams(value = FromString.class, options = Given.RUN) Closure<?> observer) {
        observe(Closures.observer(observer));
    }

    /** A built-in law names itself; that of a user is named by its class. */
    private static String labelOf(Object law, String otherwise) {
        Class<?> type = law.getClass();
        if (type.getPackageName().equals(Forces.class.getPackageName())) {
            return law.toString();
        }
        return type.isAnonymousClass() || type.isSynthetic() || law instanceof Proxy ? otherwise : type.getSimpleName();
    }
}
