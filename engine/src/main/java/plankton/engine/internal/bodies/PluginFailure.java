package plankton.engine.internal.bodies;

import java.util.function.Supplier;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/** Code that came with the case threw, or gave something that is not a number. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String label;

    private PluginFailure(String label, String message, Throwable cause) {
        super(message, cause);
        this.label = label;
    }

    /**
     * Blames the code that {@code what} names in words, such as "force 'trap' on 'bead'". Groovy throws checked exceptions
     * unannounced, so callers catch everything. A lack of memory is thrown on, since it strikes whoever asks last.
     */
    public static PluginFailure threw(String label, String what, Throwable cause) {
        if (cause instanceof OutOfMemoryError shortage) {
            throw shortage;
        }
        return new PluginFailure(label, "the " + what + " failed: " + Words.reason(cause), cause);
    }

    public static PluginFailure notFinite(String label, String what, Object value) {
        String gave = value == null ? "nothing" : "a value that is not finite (NaN or infinite)";
        return new PluginFailure(label, "the " + what + " gave " + gave, null);
    }

    /** Calls the case's code for a vector, and blames it if it gives none. */
    public static Vec vector(String label, Supplier<String> what, Supplier<Vec> code) {
        Vec value;
        try {
            value = code.get();
        } catch (Throwable e) {
            throw threw(label, what.get(), e);
        }
        if (value == null || !value.isFinite()) {
            throw notFinite(label, what.get(), value);
        }
        return value;
    }

    public String label() {
        return label;
    }
}
