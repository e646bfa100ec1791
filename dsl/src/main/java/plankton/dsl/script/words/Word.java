package plankton.dsl.script.words;

import groovy.lang.Closure;
import groovy.transform.NamedParam;
import groovy.transform.stc.ClosureParams;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plankton.dsl.script.mistakes.Misuse;
import plankton.dsl.script.mistakes.Phrases;
import plankton.engine.geometry.Vec;

/** A word and the forms in which it can be called. */
public final class Word {
    private final String name;
    private final List<Method> forms = new ArrayList<>();

    Word(String name) {
        this.name = name;
    }

    /** Forms that take a closure are tried first, so that one is never mistaken for a plain value. */
    void add(Method form) {
        forms.add(Arrays.asList(form.getParameterTypes()).contains(Closure.class) ? 0 : forms.size(), form);
    }

    public String name() {
        return name;
    }

    boolean isYielding() {
        return forms.stream().anyMatch(form -> form.isAnnotationPresent(Yielding.class));
    }

    /** How the word is written, for the end of a message. */
    public String advice() {
        return " Write " + Phrases.list(usages(), "or") + ".";
    }

    public Set<String> usages() {
        return forms.stream()
                .map(form -> form.getAnnotation(Usage.class))
                .filter(Objects::nonNull)
                .flatMap(usage -> Arrays.stream(usage.value()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Optional<Help> help() {
        return forms.stream()
                .map(form -> form.getAnnotation(Help.class))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The named arguments that it takes. */
    public Set<String> keys() {
        return keyDeclarations().map(NamedParam::value).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The types of what its closure is given; empty if it takes none, or a block. */
    public List<String> closureParameters() {
        return parameters()
                .map(parameter -> parameter.getAnnotation(ClosureParams.class))
                .filter(Objects::nonNull)
                .findFirst()
                .map(declared -> List.of(declared.options()[0].split(",")))
                .orElse(List.of());
    }

    public Misuse refusal(Object[] given) {
        boolean namedAreWelcome = given.length > 0 && given[0] instanceof Map && !keys().isEmpty();
        Object[] arguments = Arrays.copyOfRange(given, namedAreWelcome ? 1 : 0, given.length);
        return new Misuse((arguments.length == 0
                        ? "`" + name + "` needs a value."
                        : "`" + name + "` cannot take " + Phrases.describeAll(arguments) + ".")
                + advice());
    }

    /** Calls the first form that the arguments fit. */
    public Object call(Object block, Object[] arguments) {
        for (Method form : forms) {
            Object[] fitted = fit(form.getParameterTypes(), arguments);
            if (fitted != null) {
                return invoke(form, block, fitted);
            }
        }
        throw refusal(arguments);
    }

    private Stream<java.lang.reflect.Parameter> parameters() {
        return forms.stream().flatMap(form -> Arrays.stream(form.getParameters()));
    }

    private Stream<NamedParam> keyDeclarations() {
        return parameters().flatMap(parameter -> Arrays.stream(parameter.getAnnotationsByType(NamedParam.class)));
    }

    /** The arguments as the types want them, or null if they do not fit. */
    private static Object[] fit(Class<?>[] types, Object[] arguments) {
        List<Object> given = new ArrayList<>(Arrays.asList(arguments));
        if (types.length > 0 && types[0] == Map.class && (given.isEmpty() || !(given.get(0) instanceof Map))) {
            given.add(0, Map.of());
        }
        if (types.length == 1 && types[0] == Vec.class && given.size() > 1) {
            // `x, y` is a vector.
            given = List.of(given);
        }
        if (given.size() != types.length) {
            return null;
        }
        Object[] fitted = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            fitted[i] = Values.convert(given.get(i), types[i]);
            if (fitted[i] == null) {
                return null;
            }
        }
        return fitted;
    }

    private static Object invoke(Method form, Object block, Object[] arguments) {
        try {
            return form.invoke(block, arguments);
        } catch (InvocationTargetException e) {
            throw Values.<RuntimeException>rethrow(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("A word must be public: " + form, e);
        }
    }
}
