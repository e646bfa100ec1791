package plankton.dsl.validate.studies;

import static plankton.dsl.validate.Reading.compare;
import static plankton.dsl.validate.Reading.deviation;

import java.util.List;
import plankton.dsl.validate.Plan;
import plankton.dsl.validate.Run;
import plankton.dsl.validate.Study;

/** A disk under gravity in a closed channel: heavy, at the scales of a metre and a micrometre, and neutrally buoyant. */
final class SettlingDisk implements Study {
    private static final String SPEED = "sinking speed";

    /** The weight less the buoyancy, over the viscosity, at scale 1. Speeds go as one over the scale. */
    private static final double PULL = (1001 - 1000) * 9.81 * Math.PI * 0.008 * 0.008 / 0.1;

    // These make the half-width of the channel 1 m and 1 um.
    private static final double METRE = 50;
    private static final double MICROMETRE = 5e-5;

    @Override
    public void describe(Plan plan) {
        double terminal = PULL
                / plan.reference("channel_cylinder.csv").where("R/H [1]", "0.4").number("translating F/(mu V) [1]");
        Run disk = plan.run("settling-disk");
        Run large = disk.with("scale", METRE);
        Run small = disk.with("scale", MICROMETRE);
        Run neutral = disk.with("density", 1000);

        plan.quick("settling")
                .check("speed times scale, at 1 m", large, () -> compare(
                                METRE * large.metric(SPEED), terminal, "series")
                        .within(0.01))
                .check("the same at 1 um", List.of(large, small), () -> compare(
                                MICROMETRE * small.metric(SPEED), METRE * large.metric(SPEED), "ours at 1 m")
                        .within(0.001))
                .check("top speed if neutral, over that speed", neutral, () -> deviation(
                                neutral.history(SPEED).largestDifference(time -> 0) / terminal, "at rest")
                        .within(1e-6));
    }
}
