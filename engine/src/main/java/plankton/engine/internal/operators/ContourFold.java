package plankton.engine.internal.operators;

import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.particles.Neighbours;

/**
 * The load on an element from the balance of momentum: the traction on the {@link OffsetContour} above it, less the
 * integral of ∇·σ over the fluid between. A one-sided slope at the surface is the largest error of a load, and no fit
 * can follow the singular stress at a corner or a jump in a slip. One per thread.
 */
final class ContourFold {
    /** The arc round a corner has a chord for each such angle. */
    private static final double ARC_STEP = 0.25;

    /** And none longer than so many spacings. */
    private static final double ARC_SPACINGS = 0.7;

    /** The fluid under the curve is summed in sheets of at most so many spacings. */
    private static final double SHEET = 3;

    private final boolean isCreeping;
    private final Neighbours neighbours = new Neighbours();
    private final Layout layout;
    private final Surface surface;
    private final OffsetContour contour;
    private final double viscosity;
    private final Neighbourhood around;
    private final Stencil stencil = new Stencil();
    private final MomentFit fit = new MomentFit();

    ContourFold(Layout layout, OffsetContour contour, double kinematicViscosity, boolean isCreeping) {
        this.isCreeping = isCreeping;
        this.layout = layout;
        this.contour = contour;
        surface = layout.surface;
        viscosity = kinematicViscosity;
        around = new Neighbourhood(layout);
    }

    void fold(int point, LoadPatch patch) {
        Vec start = surface.start(point);
        if (contour.startHeight(point) > 0 && contour.startsAtCorner(point)) {
            Vec from = contour.endOffset(surface.previous[point]);
            Vec to = contour.startOffset(point);
            double turn = StrictMath.atan2(from.cross(to).z(), from.dot(to));
            double spacing = spacingAt(surface.place(point, start.plus(from.rotated(turn / 2))));
            int chords = (int) Math.ceil(turn / Math.min(ARC_STEP, ARC_SPACINGS * spacing / from.length()));
            for (int k = 0; k < chords; k++) {
                Vec first = from.rotated(turn * k / chords);
                addLayer(point, new Layer(start, Vec.ZERO, first, from.rotated(turn * (k + 1) / chords), 0), patch);
            }
        }
        double length = surface.length[point];
        double bulge = surface.curvature[point] * length * length * length / 12;
        addLayer(
                point,
                new Layer(start, surface.chord(point), contour.startOffset(point), contour.endOffset(point), bulge),
                patch);
    }

    /**
     * The fluid between a chord of the surface and one of the contour.
     *
     * @param bulge the area by which the solid stands out beyond its chord
     */
    private record Layer(Vec start, Vec chord, Vec startOffset, Vec endOffset, double bulge) {
        Vec rise() {
            return startOffset.plus(endOffset).div(2);
        }

        Vec middleAt(double share) {
            return start.plus(chord.div(2)).plus(rise().multiply(share));
        }

        Vec chordAt(double share) {
            return chord.plus(endOffset.minus(startOffset).multiply(share));
        }
    }

    /** Without inertia ∇·σ is uniform, and one sheet is exact. */
    private void addLayer(int point, Layer layer, LoadPatch patch) {
        double spacing = spacingAt(surface.place(point, layer.middleAt(1)));
        addTraction(point, layer.middleAt(1), layer.chordAt(1), spacing, patch);
        int sheets = isCreeping ? 1 : (int) Math.ceil(layer.rise().length() / (SHEET * spacing));
        for (int sheet = 0; sheet < sheets; sheet++) {
            addSheet(point, layer, (double) sheet / sheets, (sheet + 1.0) / sheets, patch);
        }
    }

    /** A linear fit at the sheet's centroid spreads its area over the particles about as widely as it is deep. */
    private void addSheet(int point, Layer layer, double from, double to, LoadPatch patch) {
        double inner = (to - from) * layer.rise().cross(layer.chordAt(from)).z();
        double outer = (to - from) * layer.rise().cross(layer.chordAt(to)).z();
        double sum = Math.abs(inner) + Math.abs(outer);
        Vec arm = layer.middleAt(from + (to - from) * (sum > 0 ? (1 + Math.abs(outer) / sum) / 3 : 0.5));
        gather(point, arm, spacingAt(surface.place(point, arm)));
        around.fillFluid(stencil);
        fit.interpolate(stencil.orOnly(surface.nearestParticle[point]), MomentFit.Basis.LINEAR);
        double area = (inner + outer) / 2 - (from == 0 ? layer.bulge() : 0);
        for (int k = 0; k < stencil.count; k++) {
            patch.enclose(stencil.slot[k], area * stencil.residual[k], arm.x(), arm.y());
        }
    }

    private void addTraction(int point, Vec arm, Vec chord, double spacing, LoadPatch patch) {
        gather(point, arm, spacing);
        patch.actAt(arm.x(), arm.y(), chord.y(), -chord.x());
        around.fillPressure(stencil);
        fit.interpolate(stencil.orOnly(surface.nearestParticle[point]), around.pressureBasis());
        patch.addPressure(stencil);

        around.fillVelocity(stencil);
        fit.interpolate(stencil.orOnly(surface.nearestParticle[point]), MomentFit.Basis.QUADRATIC);
        double scale = viscosity / around.h;
        double ofCentreX = stencil.sum(stencil.gradientX);
        double ofCentreY = stencil.sum(stencil.gradientY);
        for (int k = 0; k < stencil.count; k++) {
            patch.addViscousStress(
                    stencil.slot[k],
                    scale * (stencil.gradientX[k] - ofCentreX * stencil.residual[k]),
                    scale * (stencil.gradientY[k] - ofCentreY * stencil.residual[k]));
        }
    }

    private double spacingAt(Vec place) {
        return layout.particles.size[layout.grid.nearest(place.x(), place.y(), neighbours)];
    }

    private void gather(int point, Vec arm, double spacing) {
        Vec place = surface.place(point, arm);

        // A place just above a chord may lie in the solid, so the eye is a little further out.
        Vec eye = surface.normal(point).multiply(0.1 * surface.length[point]);
        around.around(place.x(), place.y(), spacing, eye.x(), eye.y());
    }
}
