package plankton.dsl.run;

import groovy.lang.Closure;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import plankton.dsl.script.CaseScript;
import plankton.engine.internal.run.CaseCode;
import plankton.engine.model.Case;

/** Tells from the stack of a thread which of the user's laws, metrics or observers it is in. */
final class Culprits {
    private final CaseScript script;
    private final Case c;
    private Map<String, String> titles;

    Culprits(CaseScript script, Case c) {
        this.script = script;
        this.c = c;
    }

    /**
     * Such as "The force 'push' DID SOMETHING", with the line where it is. Empty if it is in no code of the user's.
     *
     * @param deed the rest of that sentence
     */
    synchronized Optional<String> blame(StackTraceElement[] stack, String deed) {
        if (titles == null) {
            titles = new HashMap<>();
            CaseCode.allOf(c).forEach(entry -> note(entry.code(), entry.title()));
        }
        Optional<String> title = Arrays.stream(stack)
                .map(StackTraceElement::getClassName)
                .filter(titles::containsKey)
                .reduce((inner, outer) -> outer)
                .map(titles::get);
        String sentence = title.map(name -> "The " + name).orElse("Code of the case") + " " + deed;
        return script.annotate(stack, sentence).or(() -> title.map(name -> sentence));
    }

    /** A script's closure is wrapped in Plankton's own lambdas and classes, whose frames all laws share. */
    private void note(Object code, String title) {
        Class<?> type = code.getClass();
        if (code instanceof Closure || !type.getName().startsWith("plankton.")) {
            titles.putIfAbsent(type.getName(), title);
        } else if (type.getName().startsWith("plankton.dsl.script.")) {
            for (Field field : type.getDeclaredFields()) {
                Object part = valueOf(code, field);
                if (part instanceof Closure
                        || (part != null && part.getClass().getName().startsWith("plankton."))) {
                    note(part, title);
                }
            }
        }
    }

    private static Object valueOf(Object holder, Field field) {
        try {
            return !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible() ? field.get(holder) : null;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("The field was made accessible", e);
        }
    }
}
