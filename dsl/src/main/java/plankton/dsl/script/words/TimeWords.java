package plankton.dsl.script.words;

import groovy.lang.Closure;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.FromString;
import java.util.function.Predicate;
import plankton.engine.model.Time;
import plankton.engine.plugin.RunView;

/** The words of {@code time { }}. */
public final class TimeWords extends Block {
    private Time time = Time.until(Double.NaN);

    TimeWords() {
        super(Scope.TIME);
    }

    @Usage("end seconds")
    public void end(double end) {
        time = time.withEnd(end);
    }

    /** Stops once the mean flow and the loads are this close, relative, to where they are heading. */
    @Usage("stopWhenSteady 1e-4")
    public void stopWhenSteady(double tolerance) {
        time = time.withSteadyTolerance(tolerance);
    }

    @Usage("stopWhen { run -> true or false }")
    public void stopWhen(@ClosureParams(value = FromString.class, options = Given.RUN) Closure<?> condition) {
        Predicate<RunView> added = Closures.condition(condition);
        Predicate<RunView> earlier = time.stopWhen().orElse(null);
        time = time.withStopWhen(earlier == null ? added : run -> earlier.test(run) || added.test(run));
    }

    Time time() {
        return time;
    }
}
