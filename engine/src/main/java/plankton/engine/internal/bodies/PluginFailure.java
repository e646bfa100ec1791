package plankton.engine.internal.bodies;

import java.util.function.Supplier;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.PairView;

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

    /** The same, with the values that the code was given for the message. */
    static Vec vector(String label, Supplier<String> what, Supplier<String> given, Supplier<Vec> code) {
        try {
            return vector(label, what, code);
        } catch (PluginFailure failure) {
            throw failure.given(given.get());
        }
    }

    /** This failure, with a further line that says what the code was given. */
    PluginFailure given(String values) {
        return new PluginFailure(label, Words.sentence(getMessage()) + "\nIt was given " + values, getCause());
    }

    static String given(Vec point, double time) {
        return "point = " + Words.point(point) + ", t = " + Words.number(time);
    }

    static String given(BodyView body, double time) {
        return "t = " + Words.number(time) + " and the body " + stateOf(body);
    }

    static String given(PairView pair) {
        return "time = " + Words.number(pair.time()) + ", gap = " + Words.number(pair.gap()) + ", normal = "
                + Words.point(pair.normal()) + ", relativeVelocity = " + Words.point(pair.relativeVelocity())
                + ",\n  first " + stateOf(pair.first()) + ",\n  second " + stateOf(pair.second());
    }

    private static String stateOf(BodyView body) {
        StringBuilder state = new StringBuilder("'" + body.name() + "': position = " + Words.point(body.position())
                + ", angle = " + Words.number(body.angle()) + ", velocity = " + Words.point(body.velocity())
                + ", spin = " + Words.number(body.spin()));
        body.data().forEach((name, value) -> {
            if (value instanceof Number
                    || value instanceof Vec
                    || value instanceof Boolean
                    || value instanceof CharSequence) {
                state.append(", data.")
                        .append(name)
                        .append(" = ")
                        .append(value instanceof Vec vector ? Words.point(vector) : value);
            }
        });
        return state.toString();
    }

    public String label() {
        return label;
    }
}
