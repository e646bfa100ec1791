package plankton.engine.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import plankton.engine.internal.stepping.Stepper;
import plankton.engine.model.Case;
import plankton.engine.model.Time;

/**
 * When the next row or frame is due. A solver that can show the inside of its steps records at just those times. Any
 * other lands on a stated interval, and takes a default record at the first step at or after its time.
 */
public final class Schedule {

    private static final int DEFAULT_FRAMES = 20;
    private static final double DEFAULT_PARTICLES_IN_ALL_FRAMES = 2e6;

    /** Times this close, relative, differ by rounding alone. */
    public static final double ROUNDING = 1e-13;

    /** A record this share of an interval before the end is taken at the end, which spares a minute step. */
    private static final double SLIVER = 1e-6;

    private final double interval;
    private final boolean exact;
    private final double growth;
    private double lastTime = -1;
    private long lastStep;
    private double next;

    /**
     * A case that stops by itself often states an end that it never nears, so by default it also gets a record whenever
     * its step count has grown by a factor.
     */
    private Schedule(Time time, OptionalDouble stated, int count, double growth) {
        exact = stated.isPresent();
        interval = time.isSteady() ? 1 : stated.orElse(time.end() / count);
        boolean stopsByItself =
                time.steadyTolerance().isPresent() || time.stopWhen().isPresent();
        this.growth = stopsByItself && !exact ? growth : Double.POSITIVE_INFINITY;
    }

    public static Schedule ofRows(Case c) {
        return new Schedule(c.time(), c.output().sample(), Stepper.ROWS, 1.02);
    }

    public static Schedule ofFrames(Case c, int particles) {
        int count = (int) Math.max(1, Math.min(DEFAULT_FRAMES, DEFAULT_PARTICLES_IN_ALL_FRAMES / particles));
        return new Schedule(c.time(), c.output().every(), count, 3);
    }

    /** The time that the next step must not pass. */
    public double limit(double end) {
        return exact ? Math.min(end, next(end)) : end;
    }

    /** The time of the next record by the interval; infinite if that is as good as the end. */
    public double next(double end) {
        return next < end - SLIVER * Math.min(interval, end) ? next : Double.POSITIVE_INFINITY;
    }

    public boolean isDue(double time, long step) {
        return time >= next * (1 - ROUNDING) || step >= growth * Math.max(1, lastStep);
    }

    public boolean wasTakenAt(double time) {
        return lastTime == time;
    }

    public void taken(double time, long step) {
        lastTime = time;
        lastStep = step;
        long count = (long) Math.floor(time / interval * (1 + 2 * ROUNDING)) + 1;
        // In decimals, so that the third tenth of a second is 0.3.
        next = new BigDecimal(interval, new MathContext(15))
                .multiply(BigDecimal.valueOf(count))
                .doubleValue();
    }

    double[] save() {
        return new double[] {lastTime, (double) lastStep};
    }

    void restore(double[] saved) {
        taken(saved[0], (long) saved[1]);
    }
}
