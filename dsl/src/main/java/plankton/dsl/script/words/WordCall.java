package plankton.dsl.script.words;

import java.util.Arrays;
import org.codehaus.groovy.runtime.InvokerHelper;

/** Says a {@link Yielding} word where a variable of its name is in reach, but holds nothing that can be called. */
public record WordCall(String unit, int line, String word) {
    /** What {@code word(...)} is to call: the variable's value if it can be called, and else the word. */
    public static Object unless(Object value, String unit, int line, String word) {
        return isCallable(value) ? value : new WordCall(unit, line, word);
    }

    public static boolean isCallable(Object value) {
        return value != null
                && !InvokerHelper.getMetaClass(value).respondsTo(value, "call").isEmpty();
    }

    public Object call(Object... arguments) {
        if (Scope.ANYWHERE.has(word)) {
            return Scope.ANYWHERE.word(word).call(null, arguments);
        }
        Draft.say(unit, line, word, Arrays.asList(arguments));
        return null;
    }
}
