package plankton.dsl.script.words;

import groovy.lang.Closure;
import groovy.lang.GroovyRuntimeException;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import groovy.lang.ReadOnlyPropertyException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.groovy.runtime.typehandling.GroovyCastException;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.mistakes.Sources;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/** Says in plain words what an exception from a script means. */
public final class Diagnosis {
    private static final Map<String, String> OPERATORS =
            Map.of("plus", "+", "minus", "-", "multiply", "*", "div", "/", "negative", "-", "getAt", "[]");
    private static final String MISSPELT_KEY = "Is a key of a map or of `data` misspelt?";

    private Diagnosis() {}

    public static String of(Throwable failure) {
        if (failure instanceof MissingMethodException missing) {
            return ofMethod(missing);
        } else if (failure instanceof ReadOnlyPropertyException readOnly) {
            return "`" + readOnly.getProperty() + "` can be read but not set.";
        } else if (failure instanceof MissingPropertyException missing && missing.getProperty() != null) {
            return isScript(missing.getType())
                    ? Hints.unknownVariable(missing.getProperty(), List.of())
                    : Hints.unknownMember(missing.getType(), missing.getProperty());
        } else if (failure instanceof StackOverflowError) {
            return "A method or a closure calls itself without end.";
        } else if (failure instanceof NullPointerException) {
            return "A value is missing (null): " + firstLine(failure)
                    + ". Is a key of a map or of `data` misspelt, or a field not set?";
        } else if (failure instanceof GroovyCastException && firstLine(failure).endsWith("Load'")) {
            String type = firstLine(failure).endsWith("PairLoad'") ? "PairLoad" : "Load";
            return "`apply` must return a " + type + ". Wrap a force as `" + type + ".of(force)`.";
        } else if (failure instanceof AssertionError) {
            return String.valueOf(failure.getMessage()).strip();
        } else if (failure instanceof IllegalArgumentException && failure.getMessage() != null) {
            return Words.sentence(failure.getMessage());
        } else if (failure.getMessage() == null && failure.getCause() != null) {
            return of(failure.getCause());
        } else if (failure instanceof GroovyRuntimeException
                && firstLine(failure).startsWith("Ambiguous method")) {
            return "A value in this calculation is missing (null). " + MISSPELT_KEY;
        }
        return failure.getClass().getSimpleName() + (failure.getMessage() == null ? "" : ": " + firstLine(failure));
    }

    private static String ofMethod(MissingMethodException missing) {
        String name = missing.getMethod();
        Class<?> type = missing.getType();
        Object[] arguments = missing.getArguments();
        String given = Phrases.describeAll(arguments);
        if (type == Functions.class || type == YieldingFunctions.class) {
            return Scope.ANYWHERE.word(name).refusal(arguments).getMessage();
        } else if (type == Arithmetic.class) {
            return "`**` needs two numbers, not " + given + ".";
        } else if (OPERATORS.containsKey(name)) {
            return "`" + OPERATORS.get(name) + "` cannot combine " + Phrases.describeType(type) + " with " + given + "."
                    + operatorAdvice(type, arguments);
        } else if (name.equals("call") || name.equals("doCall")) {
            return Closure.class.isAssignableFrom(type)
                    ? "This closure cannot take " + given + "."
                    : Phrases.capitalised(Phrases.describeType(type))
                            + " cannot be called. Is a `*` or a comma missing?";
        } else if (Arrays.stream(type.getMethods())
                .anyMatch(method -> method.getName().equals(name))) {
            return "`" + name + "` cannot take " + given + ".";
        }
        return isScript(type) ? Hints.unknownWord(name, Scope.ANYWHERE, Set.of()) : Hints.unknownMember(type, name);
    }

    private static String operatorAdvice(Class<?> type, Object[] arguments) {
        if (arguments.length == 1 && arguments[0] == null) {
            return " " + MISSPELT_KEY;
        } else if (Collection.class.isAssignableFrom(type) || (arguments.length == 1 && arguments[0] instanceof List)) {
            return " For arithmetic, write the list as `vec(x, y)`.";
        }
        return type == Vec.class && arguments.length == 1 && arguments[0] instanceof Vec
                ? " The products of two vectors are `a.dot(b)` and `a.cross(b)`."
                : "";
    }

    private static boolean isScript(Class<?> type) {
        return type == null || type.getName().startsWith(Sources.CLASS_PREFIX);
    }

    private static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
