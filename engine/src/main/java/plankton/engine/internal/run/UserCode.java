package plankton.engine.internal.run;

import java.util.function.Supplier;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.solver.Breakdown;
import plankton.engine.internal.text.Words;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;

/** Calls the user's own code, and turns its failure into a breakdown that names it. */
public final class UserCode {
    private UserCode() {}

    /**
     * The value of a call.
     *
     * @param kind what the code is, such as "metric"
     * @param name its name in the case
     */
    public static <T> T get(String kind, String name, double time, Supplier<T> call) {
        try {
            return call.get();
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            // Groovy throws checked exceptions unannounced.
            String reason = Words.reason(e);
            throw new Breakdown(
                    "The " + kind + " '" + name + "' failed at t = " + Words.number(time) + " s: " + reason, name, e);
        }
    }

    public static void run(String kind, String name, double time, Runnable call) {
        get(kind, name, time, () -> {
            call.run();
            return name;
        });
    }

    /**
     * Calls the solver or reads its flow, either of which may call the user's code. The solver throws no checked exception
     * and no plain error itself, so one that comes out of it is the user's too.
     */
    static <T> T getWithin(double time, Supplier<T> solving) {
        try {
            return solving.get();
        } catch (PluginFailure failure) {
            throw blame(failure, time);
        } catch (Throwable e) {
            if (e instanceof RuntimeException || (e instanceof Error && e.getClass() != Error.class)) {
                throw e;
            }
            throw blame(PluginFailure.threw("", "case's own code", e), time);
        }
    }

    public static void within(double time, Runnable solving) {
        getWithin(time, () -> {
            solving.run();
            return time;
        });
    }

    public static Breakdown blame(PluginFailure failure, double time) {
        return new Breakdown(
                "The run stopped at t = " + Words.number(time) + " s: " + failure.getMessage(),
                failure.label(),
                failure.getCause());
    }

    /** A failure before the first step is a mistake in the case. */
    public static InvalidCaseException asMistake(Breakdown failure) {
        InvalidCaseException mistake =
                new InvalidCaseException(new Mistake("", failure.law().orElse(""), "", failure.getMessage()));
        mistake.initCause(failure.getCause());
        return mistake;
    }
}
