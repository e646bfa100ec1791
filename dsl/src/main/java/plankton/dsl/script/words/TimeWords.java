package plankton.dsl.script.words;

import groovy.lang.Closure;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.FromString;
import java.util.function.Predicate;
import plankton.dsl.script.mistakes.Misuse;
import plankton.engine.model.Time;
import plankton.engine.plugin.RunView;

/** The words of {@code time { }}. */
public final class TimeWords extends Block {
    private static final String STEADY = "steady()";

    private Time time = Time.until(Double.NaN);
    private boolean steady;

    /** The latest word of the open block; null before its first. */
    private String said;

    TimeWords() {
        super(Scope.TIME);
    }

    @Help(meaning = "The last simulated time, in seconds.", example = "time { end 20 }")
    @Usage("end seconds")
    public void end(double end) {
        say("end");
        steady = false;
        time = time.withEnd(end);
    }

    @Help(
            meaning = "In place of `end`: solves for the flow at t = 0 with every time derivative dropped. Bodies keep "
                    + "their places, and a free one takes the velocity at which its loads balance.",
            example = "time { steady() }")
    @Yielding
    @Usage("steady()")
    public void steady() {
        say(STEADY);
        steady = true;
        time = Time.until(Double.NaN);
    }

    @Help(example = "time { end 100; stopWhenSteady 1e-4 }")
    @Usage("stopWhenSteady 1e-4")
    public void stopWhenSteady(double tolerance) {
        say("stopWhenSteady");
        time = time.withSteadyTolerance(tolerance);
    }

    @Help(
            meaning = "Stops at the moment when this, or any other `stopWhen`, turns true.",
            example = "time { end 100; stopWhen { run -> run.body('bead').position.y < 0.01 } }")
    @Usage("stopWhen { run -> true or false }")
    public void stopWhen(@ClosureParams(value = FromString.class, options = Given.RUN) Closure<?> condition) {
        say("stopWhen");
        Predicate<RunView> added = Closures.condition(condition);
        Predicate<RunView> earlier = time.stopWhen().orElse(null);
        time = time.withStopWhen(earlier == null ? added : run -> earlier.test(run) || added.test(run));
    }

    /** A condition that a later block adds to a steady case is kept, for the engine to refuse. */
    Time time() {
        if (!steady) {
            return time;
        }
        Time stated = time.stopWhen().map(Time.steady()::withStopWhen).orElseGet(Time::steady);
        return time.steadyTolerance().isPresent()
                ? stated.withSteadyTolerance(time.steadyTolerance().getAsDouble())
                : stated;
    }

    @Override
    void opened() {
        said = null;
    }

    private void say(String word) {
        if (said != null && said.equals(STEADY) != word.equals(STEADY)) {
            throw new Misuse("Give `steady()` or `" + (word.equals(STEADY) ? said : word)
                    + "`, not both: a steady flow is solved for directly, and no time passes.");
        }
        said = word;
    }
}
