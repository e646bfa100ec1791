package plankton.engine.internal.adapt;

import plankton.engine.internal.particles.SavedState;

/** When to shift and when to adapt: after so much strain or change of the flow, so that a steady flow is left alone. */
final class Schedule {
    private static final double STRAIN_PER_SHIFT = 0.06;
    private static final double STRAIN_PER_RESIZE = 0.2;
    private static final double STRAIN_PER_MARKING = 1.5;
    /** The relative change of the velocity field that calls for a new marking. */
    private static final double CHANGE_PER_MARKING = 0.6;
    /** A flow that starts out steady still gets this many markings, one in every few steps. */
    private static final int FIRST_MARKINGS = 5;

    private static final double CREDIT_PER_FIRST_STEP = 0.25;

    private double shiftCredit;
    private double resizeCredit;
    private double markingCredit;
    private double firstMarkingsLeft = FIRST_MARKINGS;
    private double jumpsSinceSort;

    void record(double strain, double flowChange) {
        shiftCredit += strain / STRAIN_PER_SHIFT;
        resizeCredit += strain / STRAIN_PER_RESIZE;
        markingCredit += Math.max(
                firstMarkingsLeft > 0 ? CREDIT_PER_FIRST_STEP : 0,
                Math.min(0.5, flowChange / CHANGE_PER_MARKING + strain / STRAIN_PER_MARKING));
    }

    boolean isShiftDue() {
        return shiftCredit >= 1;
    }

    boolean isResizeDue() {
        return resizeCredit >= 1;
    }

    boolean isMarkingDue() {
        return markingCredit >= 1;
    }

    void shifted() {
        shiftCredit = 0;
    }

    void resized() {
        resizeCredit = 0;
    }

    void marked() {
        markingCredit = 0;
        firstMarkingsLeft--;
    }

    /** Counts particles that have jumped, and says when so many have that the order in memory needs restoring. */
    boolean isSortDue(int jumps, int particles) {
        jumpsSinceSort += jumps;
        if (jumpsSinceSort < 0.1 * particles) {
            return false;
        }
        jumpsSinceSort = 0;
        return true;
    }

    void save(SavedState state) {
        state.put("adapt.schedule", shiftCredit, resizeCredit, markingCredit, firstMarkingsLeft, jumpsSinceSort);
    }

    void restore(SavedState state) {
        double[] saved = state.array("adapt.schedule");
        shiftCredit = saved[0];
        resizeCredit = saved[1];
        markingCredit = saved[2];
        firstMarkingsLeft = saved[3];
        jumpsSinceSort = saved[4];
    }
}
