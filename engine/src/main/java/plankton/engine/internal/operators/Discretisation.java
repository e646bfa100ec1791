package plankton.engine.internal.operators;

import plankton.engine.internal.parallel.Workers;
import plankton.engine.model.Case;

/**
 * Everything that is derived from where the particles and bodies are. Each part is made when first asked for, and kept
 * until something moves. None has a memory, so asking for one between steps never alters a run.
 */
public final class Discretisation {
    public final Layout layout;
    public final State state;

    private final Operators operators;
    private final SurfaceLoads loads;
    private final Quadrature quadrature;
    private final Gradients gradients;
    private boolean hasLayout;
    private boolean hasOperators;
    private boolean hasLoads;
    private boolean hasQuadrature;

    public Discretisation(Case c, Layout layout, double fluidArea, Workers workers) {
        this.layout = layout;
        state = new State(layout);
        operators = new Operators(layout, c.numerics().noSlip(), workers);
        loads = new SurfaceLoads(operators, c.fluid().density(), c.fluid().kinematicViscosity(), workers);
        quadrature = new Quadrature(operators, fluidArea, workers);
        gradients = new Gradients(operators, workers);
    }

    /** Call this when a particle or a body has moved, or a particle has changed its size. */
    public void invalidate() {
        hasLayout = false;
        hasOperators = false;
        hasLoads = false;
        hasQuadrature = false;
    }

    public Layout searched() {
        if (!hasLayout) {
            layout.update();
            hasLayout = true;
        }
        return layout;
    }

    public Operators operators() {
        if (!hasOperators) {
            searched();
            operators.assemble();
            hasOperators = true;
        }
        return operators;
    }

    public SurfaceLoads loads() {
        if (!hasLoads) {
            operators();
            loads.assemble();
            hasLoads = true;
        }
        return loads;
    }

    public Quadrature quadrature() {
        if (!hasQuadrature) {
            operators();
            quadrature.assemble();
            hasQuadrature = true;
        }
        return quadrature;
    }

    /** The state, loaded from the particles and the solids. */
    public float[] stateAt(double time) {
        searched();
        state.load(time);
        return state.values;
    }

    /** The gradients of the state as it was last loaded or advanced. */
    public Gradients gradients() {
        operators();
        gradients.differentiate(state.values);
        return gradients;
    }
}
