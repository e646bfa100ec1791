package plankton.engine.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.settings.Setting.Resume;
import plankton.engine.plugin.RunView;

/** When a run stops. */
public final class Time {
    private double end;

    @Setting(
            word = "stopWhenSteady",
            title = "the tolerance of stopWhenSteady",
            meaning = "Stops once the mean flow and the loads are this close, relative, to where they are heading.",
            resume = Resume.ACCEPTS,
            range = {1e-15, 0.5})
    private OptionalDouble steadyTolerance = OptionalDouble.empty();

    private Optional<Predicate<RunView>> stopWhen = Optional.empty();

    private boolean steady;

    private Time() {}

    public static Time until(double end) {
        return new Time().withEnd(end);
    }

    /** The flow at time zero with every time derivative dropped. The bodies keep their places. */
    public static Time steady() {
        return new Time().with(copy -> copy.steady = true);
    }

    public boolean isSteady() {
        return steady;
    }

    /** The last simulated time; zero for a steady case. */
    public double end() {
        return end;
    }

    public Time withEnd(double value) {
        return with(copy -> copy.end = value);
    }

    /** Stop once the mean flow and the loads are this close, relative, to where they are heading. */
    public OptionalDouble steadyTolerance() {
        return steadyTolerance;
    }

    public Time withSteadyTolerance(double value) {
        return with(copy -> copy.steadyTolerance = OptionalDouble.of(value));
    }

    /** Stop at the moment when this turns true. */
    public Optional<Predicate<RunView>> stopWhen() {
        return stopWhen;
    }

    public Time withStopWhen(Predicate<RunView> value) {
        return with(copy -> copy.stopWhen = Optional.of(value));
    }

    private Time with(Consumer<Time> change) {
        Time copy = new Time();
        copy.end = end;
        copy.steadyTolerance = steadyTolerance;
        copy.stopWhen = stopWhen;
        copy.steady = steady;
        change.accept(copy);
        return copy;
    }
}
