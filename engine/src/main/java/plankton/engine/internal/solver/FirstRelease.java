package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.adapt.Attained;
import plankton.engine.internal.adapt.Upkeep;
import plankton.engine.internal.flow.Defect;
import plankton.engine.internal.flow.Flow;
import plankton.engine.internal.flow.Work;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.internal.stepping.Level;
import plankton.engine.internal.stepping.Levels;
import plankton.engine.internal.stepping.Limit;
import plankton.engine.internal.stepping.Pace;
import plankton.engine.internal.stepping.State;
import plankton.engine.internal.stepping.Workspace;
import plankton.engine.model.Scheme;

/** Reads the solver's part of a checkpoint of version 1, which an explicit scheme with artificial sound wrote. */
final class FirstRelease {
    /** For each solid: its pose, its velocity, and the loads of pressure and viscosity. */
    private static final int PER_SOLID = 12;

    private FirstRelease() {}

    static boolean wrote(SavedState saved) {
        return saved.has("clock");
    }

    static long steps(SavedState saved) {
        return (long) saved.array("clock")[1];
    }

    static Work work(SavedState saved) {
        return new Work(0, 0, (long) saved.array("clock")[2]);
    }

    /** The run starts afresh from the saved fields, as after a jump. The first step takes the sound out of them. */
    static State state(SavedState saved, Workspace work) {
        double time = saved.array("clock")[0];
        double[] solids = saved.array("solids", PER_SOLID * work.solids.all.size());
        double[] poses = columns(solids, work.solids.bodies.size(), 0, 3);
        double[] velocities = columns(solids, work.solids.bodies.size(), 3, 3);
        double[][] position = {saved.array("particles.x"), saved.array("particles.y")};
        Cloud cloud = new Cloud(position, saved.array("particles.size", position[0].length), poses);
        double[] fields = saved.array("particles.fields", LANES * cloud.count()).clone();
        boolean keepsSound = work.c.numerics().scheme() == Scheme.PREDICTOR_CORRECTOR;
        for (int at = LANES - 1; at < fields.length && !keepsSound; at += LANES) {
            fields[at] = 0;
        }
        double soundSpeed = work.c.numerics().soundSpeed().orElse(keepsSound ? saved.array("soundSpeed")[0] : 0);
        Pace.Scales scales = new Pace.Scales(0, 0, 0, saved.array("clock")[3], 0);
        Pace pace = new Pace(
                0,
                Limit.START,
                saved.array("stepControl")[1],
                0,
                Pace.Start.NONE,
                0,
                scales,
                new double[0],
                soundSpeed);

        work.place(cloud, cloud);
        work.solids.show(poses, velocities);
        work.findGaps(time, pace);
        double[] loads = columns(solids, work.solids.all.size(), 6, 6);
        Flow flow = new Flow(fields, velocities, new double[2]);
        Level level = new Level(
                time, time, flow, new double[fields.length], poses, loads, work.laws.shares(time), new double[2]);
        return new State(
                cloud, cloud, Levels.startingAt(level, false), Defect.none(cloud.count(), 2), upkeep(saved), pace);
    }

    private static Upkeep upkeep(SavedState saved) {
        double[] credits = saved.array("adapt.schedule");
        double[] misses = saved.array("adapt.misses");
        return new Upkeep(
                saved.array("particles.markedSize"),
                0,
                0,
                credits[2],
                (int) Math.max(0, credits[3]),
                (int) credits[4],
                misses[0],
                misses[1],
                Attained.NONE);
    }

    private static double[] columns(double[] solids, int rows, int first, int count) {
        double[] values = new double[rows * count];
        Arrays.setAll(values, k -> solids[PER_SOLID * (k / count) + first + k % count]);
        return values;
    }
}
