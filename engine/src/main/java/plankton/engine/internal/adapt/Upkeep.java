package plankton.engine.internal.adapt;

import plankton.engine.internal.particles.SavedState;

/**
 * What adaptivity remembers from step to step. It acts after so much strain or change of the flow, so that a steady flow
 * is left alone.
 *
 * @param markedSize the spacing that the marking of scores has asked of each particle so far
 * @param strain of the cloud since it was last shifted
 * @param unsizedStrain the same since its sizes were last chosen
 * @param markingCredit a marking is due at 1
 * @param shortfall by how many finest spacings the wanted spacings have been missed, at worst
 * @param attained how fine the clouds under an accuracy have been
 * @param excess the last estimate of the error, over its tolerance; zero without one
 */
@SuppressWarnings("ArrayRecordComponent")
public record Upkeep(
        double[] markedSize,
        double strain,
        double unsizedStrain,
        double markingCredit,
        int firstMarkingsLeft,
        int jumpsSinceSort,
        double shortfall,
        double excess,
        Attained attained) {
    /** A marking changes a mass threefold at most, so the first sizes take up to so many, whatever the flow does. */
    static final int FIRST_MARKINGS = 5;

    private static final double STRAIN_PER_MARKING = 1.5;
    /** The relative change of the velocity field that calls for a new marking. */
    private static final double CHANGE_PER_MARKING = 0.6;
    /** The first markings are spread over a start-up, or follow each other closely once a step changes this little. */
    private static final double QUIET = 1e-4;

    private static final double STEPS_PER_FIRST_MARKING = 5;

    /** After a step that strained the cloud, and changed the velocities by a share of themselves. */
    public Upkeep after(double stepStrain, double flowChange) {
        double first = firstMarkingsLeft <= 0 ? 0 : flowChange < QUIET ? 0.5 : 1 / STEPS_PER_FIRST_MARKING;
        double credit = Math.min(0.5, flowChange / CHANGE_PER_MARKING + stepStrain / STRAIN_PER_MARKING);
        return new Upkeep(
                markedSize,
                strain + stepStrain,
                unsizedStrain + stepStrain,
                markingCredit + Math.max(first, credit),
                firstMarkingsLeft,
                jumpsSinceSort,
                shortfall,
                excess,
                attained);
    }

    /** For the first cloud under an accuracy. */
    public static Upkeep first(Attained attained) {
        return new Upkeep(new double[0], 0, 0, 0, FIRST_MARKINGS, 0, 0, 0, attained);
    }

    /** For a later one. */
    public Upkeep reseeded(Attained now) {
        return new Upkeep(markedSize, 0, 0, 0, Math.max(0, firstMarkingsLeft - 1), 0, 0, 0, now);
    }

    /** After a cloud has been found good enough for its accuracy. */
    public Upkeep checked() {
        return new Upkeep(markedSize, strain, 0, 0, Math.max(0, firstMarkingsLeft - 1), 0, 0, 0, attained);
    }

    public void save(SavedState state) {
        state.put("particles.markedSize", markedSize);
        attained.save(state);
        state.put("upkeep", strain, unsizedStrain, markingCredit, firstMarkingsLeft, jumpsSinceSort, shortfall, excess);
    }

    public static Upkeep restore(SavedState state) {
        double[] saved = state.array("upkeep");
        return new Upkeep(
                state.array("particles.markedSize"),
                saved[0],
                saved[1],
                saved[2],
                (int) saved[3],
                (int) saved[4],
                saved[5],
                saved[6],
                Attained.restore(state));
    }
}
