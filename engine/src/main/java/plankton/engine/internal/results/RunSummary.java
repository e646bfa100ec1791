package plankton.engine.internal.results;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import plankton.engine.geometry.Vec;

/**
 * What summary.json holds. The components are its fields, in order: some may be added, and none may be renamed or change
 * its meaning. A number without a value is NaN here and null in the file.
 *
 * @param commit of the build; null if it was not made from a clone
 * @param stoppedBy end, stopWhen, steady or signal; null if the run broke down, and in release 1.0.0
 * @param failure null unless the run broke down
 * @param parameters numbers, booleans and texts
 * @param errors the absolute error bar of each metric; empty but for a steady run with an accuracy
 * @param lines the file of each line profile
 * @param inputs the CRC-32 of the copy of each file that the case was made from, by its path; null if none is kept
 * @param script null for a case that was built in Java
 */
public record RunSummary(
        int format,
        String version,
        String commit,
        @SerializedName("case") String caseName,
        String status,
        String stoppedBy,
        String failure,
        Map<String, Object> parameters,
        double time,
        long steps,
        int particles,
        Spacing spacing,
        Vec superficialVelocity,
        Map<String, BodyState> bodies,
        Map<String, WallState> walls,
        Map<String, Double> metrics,
        Map<String, Double> errors,
        List<Expected> expectations,
        List<String> warnings,
        Seconds seconds,
        NumericsUsed numerics,
        Extent domain,
        FluidProperties fluid,
        Map<String, String> lines,
        Map<String, String> inputs,
        String script) {

    /** Release 1.0.0 wrote no errors. */
    public RunSummary {
        errors = errors == null ? Map.of() : errors;
    }

    public record Spacing(double min, double max) {}

    public record BodyState(
            Vec position, double angle, Vec velocity, double spin, Vec fluidForce, double fluidTorque) {}

    public record WallState(Vec fluidForce) {}

    /** An expectation and its outcome. The tolerance is absolute. */
    public record Expected(String name, double reference, double tolerance, double value, boolean met) {}

    /** Wall times. Those after {@code solve} are parts of it. */
    public record Seconds(
            double setup, double solve, double search, double assembly, double advance, double adapt, double output) {}

    /** The scheme and its work. A folder of release 1.0.0 has no linear solves and no iterations. */
    public record NumericsUsed(
            String scheme,
            String noSlip,
            double reynolds,
            double mach,
            double soundSpeed,
            double step,
            String stepLimit,
            long products,
            double meanDensity,
            double totalMass,
            long solves,
            long iterations) {
        public boolean isIncompressible() {
            return soundSpeed == 0;
        }
    }

    /** The box, and the kind of each side by its label. */
    public record Extent(Vec origin, Vec size, Map<String, String> sides) {}

    public record FluidProperties(double density, double kinematicViscosity) {}

    /** The last value of a metric, or throws an {@link IllegalArgumentException} if the case has no such metric. */
    public double metric(String name) {
        Double value = metrics.get(name);
        if (value == null) {
            throw new IllegalArgumentException("The case " + caseName + " has no metric '" + name + "'.");
        }
        return value;
    }
}
