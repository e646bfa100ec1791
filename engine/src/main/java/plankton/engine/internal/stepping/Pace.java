package plankton.engine.internal.stepping;

import plankton.engine.internal.particles.SavedState;

/**
 * What the choice of the next step rests on.
 *
 * @param step the length that the error of the last step allows; zero before the first
 * @param limit what set the length of the last step
 * @param strainRate the fastest at which the cloud was strained in it
 * @param frequency a few times the rate at which the velocities change, relative to their size; it fades slowly
 * @param start the last start or jump
 * @param cloudAge the steps since the cloud was last renewed
 * @param driverScales how large each kind of driver has been, and by how much it has varied
 * @param soundSpeed zero if the fluid is incompressible
 */
@SuppressWarnings("ArrayRecordComponent")
public record Pace(
        double step,
        Limit limit,
        double strainRate,
        double frequency,
        Start start,
        int cloudAge,
        Scales scales,
        double[] driverScales,
        double soundSpeed) {

    /**
     * The sizes that errors are measured against.
     *
     * @param fluid the root mean square speed of the fluid; it fades slowly, and so bridges the zeros of an oscillation
     * @param bodies the same for the fastest free body
     * @param peakRms the highest that the former has been
     * @param peak the highest speed of any particle so far
     * @param travelled the sum of the steps of the free body that went furthest in each
     */
    public record Scales(double fluid, double bodies, double peakRms, double peak, double travelled) {
        public static Scales at(FlowSummary flow) {
            return new Scales(flow.rmsSpeed(), 0, flow.rmsSpeed(), flow.topSpeed(), 0);
        }
    }

    /** When the scheme last started afresh, and with what step. */
    public record Start(double time, double step) {
        public static final Start NONE = new Start(0, 0);

        /** A start is like t^(1/2) at every scale, and its early errors fade. They count in full after so many first steps. */
        private static final double GRACE = 50;

        boolean isRecent(double now) {
            return now - time < GRACE * step;
        }

        /** By how much the tolerance is wider at a time. */
        double leniency(double now) {
            double youth = GRACE * step / (now - time);
            return Math.max(1, youth * youth);
        }
    }

    public static Pace initial(FlowSummary flow, double soundSpeed) {
        return new Pace(0, Limit.START, 0, 0, Start.NONE, Levels.DEPTH, Scales.at(flow), new double[0], soundSpeed);
    }

    Pace onNewCloud() {
        return new Pace(step, limit, strainRate, frequency, start, 0, scales, driverScales, soundSpeed);
    }

    public Pace withSoundSpeed(double speed) {
        return new Pace(step, limit, strainRate, frequency, start, cloudAge, scales, driverScales, speed);
    }

    @SuppressWarnings("EnumOrdinal") // Checkpoints hold it, so new limits go at the end.
    void save(SavedState state) {
        state.put("pace", step, limit.ordinal(), strainRate, frequency, soundSpeed, start.time, start.step, cloudAge);
        state.put("pace.scales", scales.fluid, scales.bodies, scales.peakRms, scales.peak, scales.travelled);
        state.put("pace.drivers", driverScales);
    }

    @SuppressWarnings("EnumOrdinal")
    static Pace restore(SavedState state) {
        double[] pace = state.array("pace");
        double[] sizes = state.array("pace.scales");
        Scales scales = new Scales(sizes[0], sizes[1], sizes[2], sizes[3], sizes[4]);
        return new Pace(
                pace[0],
                Limit.values()[(int) pace[1]],
                pace[2],
                pace[3],
                new Start(pace[5], pace[6]),
                (int) pace[7],
                scales,
                state.array("pace.drivers"),
                pace[4]);
    }
}
