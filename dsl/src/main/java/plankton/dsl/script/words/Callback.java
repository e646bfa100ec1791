package plankton.dsl.script.words;

import groovy.lang.Closure;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import plankton.dsl.script.mistakes.Misuse;
import plankton.dsl.script.mistakes.Phrases;
import plankton.engine.geometry.Vec;

/**
 * A closure that the engine calls often. Where it has one body, a method handle leads straight to it, past Groovy's
 * method selection.
 */
final class Callback {
    private static final MethodType OF_TWO = MethodType.genericMethodType(2);

    private final MethodHandle body;

    /** Checkpoints find the variables that the closure captures through this field. */
    @SuppressWarnings("UnusedVariable")
    private final Closure<?> closure;

    /** Its stack holds the line that stated the closure, which is to blame for a senseless result. */
    private final transient Throwable statement = new Throwable();

    /**
     * @param subject what the closure belongs to, for messages
     * @param parameters the names of the one or two values that it is given
     */
    Callback(Closure<?> closure, String subject, String... parameters) {
        this.closure = closure;
        Method method = bodyOf(closure);
        int declared = method == null ? closure.getMaximumNumberOfParameters() : method.getParameterCount();
        if (declared != parameters.length && declared != 0 && !usesImplicitParameter(closure)) {
            throw new Misuse("The closure of " + subject + " is given " + Phrases.list(List.of(parameters), "and")
                    + ", but it has " + declared + (declared == 1 ? " parameter" : " parameters")
                    + ". Start it with `{ " + String.join(", ", parameters) + " ->`.");
        }
        MethodHandle handle = handle(closure, method, declared).asType(MethodType.genericMethodType(declared));
        body = MethodHandles.dropArguments(
                handle, declared, OF_TWO.parameterList().subList(declared, 2));
    }

    Object call(Object only) {
        return call(only, null);
    }

    Object call(Object first, Object second) {
        try {
            return (Object) body.invokeExact(first, second);
        } catch (Throwable failure) {
            throw Values.<RuntimeException>rethrow(failure);
        }
    }

    /** @param demand the start of a sentence, such as "A slip must return" */
    Vec vector(Object result, String demand) {
        if (Values.convert(result, Vec.class) instanceof Vec vector) {
            return vector;
        }
        throw blamed(Values.notAVector(demand, result));
    }

    double number(Object result, String demand) {
        if (result instanceof Number number) {
            return number.doubleValue();
        }
        throw blamed(Values.notANumber(demand, result));
    }

    /** The result, unless it is NaN or infinite. */
    <T> T finite(T result, boolean isFinite) {
        if (isFinite) {
            return result;
        }
        throw blamed(new Misuse("It gave a value that is not finite (NaN or infinite)."));
    }

    Vec finiteVector(Object result, String demand) {
        Vec vector = vector(result, demand);
        return finite(vector, vector.isFinite());
    }

    Misuse blamed(Misuse misuse) {
        misuse.setStackTrace(statement.getStackTrace());
        return misuse;
    }

    private static MethodHandle handle(Closure<?> closure, Method method, int count) {
        try {
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            if (method != null) {
                return lookup.unreflect(method).bindTo(closure);
            }
            return lookup.findVirtual(Closure.class, "call", MethodType.methodType(Object.class, Object[].class))
                    .bindTo(closure)
                    .asCollector(Object[].class, count);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Every closure can be called", e);
        }
    }

    /** Null for a curried, composed or method closure, which Groovy must call. */
    private static Method bodyOf(Closure<?> closure) {
        if (!(closure instanceof org.codehaus.groovy.runtime.GeneratedClosure)) {
            return null;
        }
        return bodies(closure)
                .max(Comparator.comparingInt(Method::getParameterCount))
                .filter(Method::trySetAccessible)
                .orElse(null);
    }

    /** A closure without an arrow has a body with {@code it} and one without. */
    private static boolean usesImplicitParameter(Closure<?> closure) {
        return closure.getMaximumNumberOfParameters() == 1
                && bodies(closure).anyMatch(method -> method.getParameterCount() == 0);
    }

    private static Stream<Method> bodies(Closure<?> closure) {
        return Arrays.stream(closure.getClass().getDeclaredMethods())
                .filter(method -> method.getName().equals("doCall"));
    }
}
