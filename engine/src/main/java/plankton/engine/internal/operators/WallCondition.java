package plankton.engine.internal.operators;

import plankton.engine.model.NoSlip;

/** How the velocity of a surface enters the stencil of a particle beside it. */
interface WallCondition {
    /** Fills the stencil and its weights for the velocity. Returns false if they fell back to a lower order. */
    boolean weigh(Neighbourhood around, Stencil stencil, MomentFit fit);

    static WallCondition of(NoSlip choice) {
        return choice == NoSlip.GHOSTS ? new Ghosts() : WallCondition::fitThroughSurface;
    }

    /** The surface points are neighbours that carry the wall's velocity, in a quadratic least-squares fit. */
    private static boolean fitThroughSurface(Neighbourhood around, Stencil stencil, MomentFit fit) {
        around.fillVelocity(stencil);
        return fit.leastSquares(stencil, MomentFit.Kind.QUADRATIC);
    }
}
