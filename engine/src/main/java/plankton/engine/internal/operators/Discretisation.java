package plankton.engine.internal.operators;

import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.model.Case;

/**
 * Everything that is derived from a cloud. Each part is made when first asked for, and kept until another cloud is
 * placed. All depends on the clouds alone, and nothing on what was placed before, so a resumed run gets the same bits.
 */
@SuppressWarnings("ReferenceEquality") // Clouds never change, and are told apart as objects.
public final class Discretisation {
    public final Layout layout;
    private final Operators operators;
    private final SurfaceValues surfaceValues;
    private final SurfaceLoads loads;
    private final Quadrature quadrature;
    private final Gradients gradients;
    private final Sampler sampler;

    private Cloud anchor;
    private Cloud cloud;
    private double[][] anchorSurface;
    private boolean hasOperators;
    private boolean hasLoads;
    private boolean hasQuadrature;

    /**
     * For clouds of one count.
     *
     * @param deforms whether a cloud will be placed with another as its anchor
     */
    public Discretisation(Case c, Layout layout, double fluidArea, boolean deforms, Workers workers) {
        this.layout = layout;
        operators = new Operators(layout, c.numerics().noSlip(), deforms, workers);
        surfaceValues = new SurfaceValues(layout);
        loads = new SurfaceLoads(operators, c.fluid(), workers);
        quadrature = new Quadrature(operators, fluidArea, workers);
        gradients = new Gradients(operators, workers);
        sampler = new Sampler(layout);
    }

    public void place(Cloud particles) {
        place(particles, particles);
    }

    /**
     * Puts the particles and the bodies where a cloud has them.
     *
     * @param searched an earlier state of that cloud, whose neighbours and surface points are kept
     */
    public void place(Cloud searched, Cloud particles) {
        if (searched != anchor || (particles == searched && cloud != anchor)) {
            search(searched);
        }
        if (particles != cloud) {
            layout.solids.place(cloud.poses());
            operators();
            deform(particles);
        }
        layout.solids.place(particles.poses());
    }

    public Cloud anchor() {
        return anchor;
    }

    public Cloud cloud() {
        return cloud;
    }

    public Operators operators() {
        if (!hasOperators) {
            operators.assemble();
            hasOperators = true;
        }
        return operators;
    }

    public SurfaceValues surfaceValues() {
        return surfaceValues;
    }

    /** For one thread. */
    public Sampler sampler() {
        return sampler;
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

    /** The gradients of values on all slots. The next call overwrites them. */
    public Gradients gradients(float[] values) {
        operators();
        gradients.differentiate(values);
        return gradients;
    }

    private void search(Cloud searched) {
        layout.solids.place(searched.poses());
        layout.particles.load(searched);
        layout.update();
        anchorSurface = new double[][] {layout.surface.x.clone(), layout.surface.y.clone()};
        anchor = searched;
        cloud = searched;
        hasOperators = false;
        hasLoads = false;
        hasQuadrature = false;
    }

    private void deform(Cloud moved) {
        layout.solids.place(moved.poses());
        layout.particles.load(moved);
        layout.follow();
        operators.refit(shifts(moved, 0), shifts(moved, 1));
        cloud = moved;
        hasLoads = false;
        hasQuadrature = false;
    }

    /** A wall has one velocity all along, so its points may slide with each particle that passes. */
    private double[] shifts(Cloud moved, int axis) {
        double[] shifts = new double[layout.slots()];
        for (int i = 0; i < moved.count(); i++) {
            shifts[i] = moved.position()[axis][i] - anchor.position()[axis][i];
        }
        Surface surface = layout.surface;
        for (int point = 0; point < surface.count; point++) {
            boolean slides = layout.solids.all.get(surface.solid[point]) instanceof BoxSide side
                    && side.isWall()
                    && surface.normal(point, axis) == 0;
            shifts[moved.count() + point] =
                    slides ? Double.NaN : surface.coordinate(point, axis) - anchorSurface[axis][point];
        }
        return shifts;
    }
}
