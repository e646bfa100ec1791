package plankton.dsl.script.words;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.mistakes.Typos;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Names;
import plankton.engine.model.Side;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.PairView;
import plankton.engine.plugin.ParticleView;
import plankton.engine.plugin.RunView;

/** Messages for names that mean nothing where they stand. */
public final class Hints {
    private static final Map<String, String> OTHER_CODES = Map.ofEntries(
            Map.entry("position", "at"),
            Map.entry("center", "at"),
            Map.entry("centre", "at"),
            Map.entry("centerOfMass", "centreOfMass"),
            Map.entry("rho", "density"),
            Map.entry("nu", "kinematicViscosity"),
            Map.entry("mu", "dynamicViscosity"),
            Map.entry("dx", "spacing"),
            Map.entry("dt", "step"),
            Map.entry("inlet", "inflow"),
            Map.entry("outlet", "outflow"),
            Map.entry("duration", "end"),
            Map.entry("stokes", "creeping"),
            Map.entry("stokesFlow", "creeping"),
            Map.entry("steadyState", "steady"),
            Map.entry("stationary", "steady"),
            Map.entry("disk", "circle"),
            Map.entry("box", "rectangle"),
            Map.entry("square", "rectangle"),
            Map.entry("vector", "vec"));

    private Hints() {}

    /** For a call to something that is no word of the scope. */
    public static String unknownWord(String name, Scope scope, Set<String> ownMethods) {
        List<Scope> homes = Scope.knowing(name);
        if (name.equals("viscosity")) {
            return "`viscosity` could mean two things. In `fluid { }`, write `kinematicViscosity` (m^2/s) or"
                    + " `dynamicViscosity` (Pa s).";
        } else if (scope.has("prescribe") && (name.equals("velocity") || name.equals("spin"))) {
            return "Write `prescribe " + name + ": ...` to hold it, or `initial " + name + ": ...` for a free body.";
        } else if (homes.contains(Scope.CASE)) {
            return "`" + name + "` belongs at the top level, not inside `" + scope.label() + " { }`."
                    + (Scope.openedBy(name).isPresent() ? " Is a `}` misplaced above it?" : "");
        } else if (!homes.isEmpty()) {
            List<String> blocks =
                    homes.stream().map(home -> home.label() + " { }").toList();
            return "`" + name + "` belongs in " + Phrases.list(blocks, "or") + ", not "
                    + (scope.isBlock() ? "in `" + scope.label() + " { }`." : "at the top level.");
        }
        Set<String> known = new LinkedHashSet<>(scope.names());
        known.addAll(Scope.ANYWHERE.names());
        known.addAll(ownMethods);
        known.addAll(mathFunctions());
        String problem = "`" + name + "` is not a word of "
                + (scope.isBlock() ? "`" + scope.label() + " { }`." : "the language.");
        return problem
                + meant(name, known)
                        .map(Phrases::didYouMean)
                        .orElse(
                                scope == Scope.ANYWHERE
                                        ? ""
                                        : " The words here are " + Phrases.list(scope.names(), "and") + ".");
    }

    /** The word that another code has under this name, or else the nearest in spelling. */
    public static Optional<String> meant(String name, Collection<String> known) {
        String synonym = OTHER_CODES.get(name);
        return synonym != null && known.contains(synonym) ? Optional.of(synonym) : Names.nearest(name, known);
    }

    /** For a variable that has no value. */
    public static String unknownVariable(String name, Collection<String> variables) {
        String problem = "`" + name + "` is not defined";
        if (Scope.ANYWHERE.has(name)) {
            return "`" + name + "` needs its brackets."
                    + Scope.ANYWHERE.word(name).advice();
        } else if (variables.contains(name)) {
            return problem + " here. A variable made by `def` is seen only below that line and inside the same braces,"
                    + " and not by methods, classes or other files: pass it to them.";
        } else if (Side.labelled(name).isPresent() || name.equals("x") || name.equals("y")) {
            return problem + ". A side or a direction goes in quotes: '" + name + "'.";
        } else if (Unit.labelled(name).isPresent()) {
            return "`" + name + "` follows a number and a point, as in `2." + name + "`.";
        } else if (Scope.isYielding(name)) {
            return problem + ". For the word,"
                    + Scope.knowing(name).get(0).word(name).advice().replace(" Write", " write");
        } else if (!Scope.knowing(name).isEmpty()) {
            return "`" + name
                    + "` is a word, and its value cannot be read back. Keep the value in a variable with `def`.";
        } else if (name.equals("t") || name.equals("run")) {
            return problem + " here. A closure gets it as a parameter, as in `{ " + name + " -> ... }`.";
        }
        Set<String> known = new LinkedHashSet<>(variables);
        known.add("PI");
        return problem + "."
                + Names.nearest(name, known)
                        .map(Phrases::didYouMean)
                        .orElse(" Give it a value with `def " + name + " = ...`, or put it in quotes if it is a name.");
    }

    /** Threads would share such a variable, and checkpoints would miss it. */
    public static String assignedWhileRunning(String name) {
        return "`" + name + "` is given a value while the case runs, so declare it with `def`.";
    }

    public static String unknownKey(Word word, String key) {
        Set<String> keys = word.keys();
        return "`" + word.name() + "` has no argument `" + key + ":`."
                + Names.nearest(key, keys)
                        .map(near -> Phrases.didYouMean(near + ":"))
                        .orElse(word.advice());
    }

    public static String unknownUnit(String name) {
        if (Character.isDigit(name.charAt(0))) {
            return "Two values need a comma between them.";
        } else if (name.matches("[dD]\\d*")) {
            return Typos.EXPONENT;
        } else if (name.matches("[eE]\\d*")) {
            return "A number needs a digit after its point: write `1.0e-3` or `1e-3`.";
        }
        return "`" + name + "` is not a unit. Numbers are in SI units as they stand, and can be followed by "
                + Phrases.list(Unit.labels().stream().map(label -> "." + label).toList(), "or") + ".";
    }

    /** For a property or a method that a type lacks. */
    public static String unknownMember(Class<?> type, String name) {
        if (Number.class.isAssignableFrom(type) && !Set.of("x", "y", "z").contains(name)) {
            return unknownUnit(name);
        }
        String problem = Phrases.capitalised(Phrases.describeType(type)) + " has no `" + name + "`.";
        if (!Scope.knowing(name).isEmpty() && (type == Vec.class || Shape.class.isAssignableFrom(type))) {
            return problem + " If that is a word of the block, start a new line for it or put `;` before it.";
        }
        Set<String> members = members(type);
        return problem
                + (type.getName().startsWith("java")
                        ? Phrases.suggestion(name, members)
                        : Phrases.suggestionOrList(name, members, "It has"));
    }

    /** The names of the static methods of {@link Math}, which scripts call without an import. */
    public static Set<String> mathFunctions() {
        return Arrays.stream(Math.class.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .map(Method::getName)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** What a script can ask of a type: for a view, what its interface offers. */
    static Set<String> members(Class<?> type) {
        Class<?> offered = Stream.of(RunView.class, BodyView.class, PairView.class, ParticleView.class, Shape.class)
                .filter(view -> view.isAssignableFrom(type))
                .findFirst()
                .orElse(type);
        Set<String> members = new TreeSet<>();
        for (Method method : offered.getMethods()) {
            String name = method.getName();
            if (!Modifier.isStatic(method.getModifiers()) && !method.isSynthetic() && !name.startsWith("set")) {
                members.add(
                        name.matches("get[A-Z].*") ? Character.toLowerCase(name.charAt(3)) + name.substring(4) : name);
            }
        }
        members.removeAll(Set.of("class", "metaClass", "property", "invokeMethod", "equals", "hashCode", "toString"));
        members.removeAll(Set.of("notify", "notifyAll", "wait"));
        return members;
    }
}
