package plankton.engine.internal.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Particles;

/**
 * The force and torque of the fluid on each solid: the sum of (-p n + μ (∇u + ∇uᵀ) n) ds over its surface points.
 * The velocity gradient comes from a quadratic fit through the point, and the pressure from a harmonic one.
 */
public final class SurfaceLoads {
    private static final int PATCH_POINTS = 48;
    /** A surface point looks at its neighbours from this many spacings out in the fluid. */
    private static final double EYE_HEIGHT = 0.5;

    private final Layout layout;
    private final double density;
    private final double viscosity;
    private final Workers workers;
    private final List<Scratch> scratch;
    private final List<LoadPatch> patches = new ArrayList<>();
    private final Workers.Task assemblePatch = this::assemblePatch;
    private final double[] rates;
    private int count;
    private int freeCount;

    private record Scratch(Neighbourhood around, Stencil stencil, MomentFit fit, NearbySolids nearby) {}

    public SurfaceLoads(Layout layout, double density, double kinematicViscosity, Workers workers) {
        this.layout = layout;
        this.density = density;
        this.viscosity = kinematicViscosity;
        this.workers = workers;
        rates = new double[4 * layout.solids.all.size()];
        scratch = workers.perWorker(
                () -> new Scratch(new Neighbourhood(layout), new Stencil(), new MomentFit(), new NearbySolids()));
    }

    /** Folds the fits into patches, for the layout as it stands. Those of free bodies come first. */
    public void assemble() {
        count = 0;
        cutPatches(true);
        freeCount = count;
        cutPatches(false);
        workers.forEach(count, assemblePatch);
    }

    /** The number of patches on free bodies, whose load is needed at every stage. */
    public int freePatches() {
        return freeCount;
    }

    public void evaluatePatch(int patch, float[] state) {
        patches.get(patch).evaluate(state);
    }

    /** Gives each free body the sum of its evaluated patches. */
    public void collectFree() {
        collect(freeCount);
    }

    /** Gives every solid its load. */
    public void evaluateAll(float[] state) {
        for (int patch = 0; patch < count; patch++) {
            evaluatePatch(patch, state);
        }
        collect(count);
    }

    /**
     * The fastest rate at which a free body trades momentum with the particles beside it.
     *
     * @param bySound whether to give the squared frequency of sound, over c², and not the viscous rate
     */
    public double fastestRate(boolean bySound) {
        Arrays.fill(rates, 0);
        for (int k = 0; k < freeCount; k++) {
            LoadPatch patch = patches.get(k);
            rates[2 * patch.solid] += patch.resistance;
            rates[2 * patch.solid + 1] += patch.spinResistance;
        }
        double fastest = 0;
        for (RigidBody body : layout.solids.bodies) {
            double translation = body.translatesFreely ? rates[2 * body.id] / body.mass() : 0;
            double spin = body.spinsFreely && !(bySound && body.isCircle) ? rates[2 * body.id + 1] / body.inertia() : 0;
            fastest = Math.max(fastest, density * Math.max(translation, spin));
        }
        return bySound ? fastest / viscosity : fastest;
    }

    private void collect(int patchCount) {
        for (int k = 0; k < patchCount; k++) {
            LoadPatch patch = patches.get(k);
            Solid solid = layout.solids.all.get(patch.solid);
            boolean first = k == 0 || patches.get(k - 1).solid != patch.solid;
            for (int part = 0; part < 3; part++) {
                solid.pressureLoad[part] = (first ? 0 : solid.pressureLoad[part]) + density * patch.load[part];
                solid.viscousLoad[part] = (first ? 0 : solid.viscousLoad[part]) + density * patch.load[3 + part];
            }
        }
    }

    private void cutPatches(boolean free) {
        Surface surface = layout.surface;
        for (int from = 0, to = 0; from < surface.count; from = to) {
            while (to < surface.count && to < from + PATCH_POINTS && surface.solid[to] == surface.solid[from]) {
                to++;
            }
            boolean isFree = layout.solids.all.get(surface.solid[from]) instanceof RigidBody body && body.isFree();
            if (isFree == free && !layout.isFreeOutflow(from)) {
                if (count == patches.size()) {
                    patches.add(new LoadPatch());
                }
                LoadPatch patch = patches.get(count++);
                patch.solid = surface.solid[from];
                patch.firstPoint = from;
                patch.endPoint = to;
            }
        }
    }

    private void assemblePatch(int index, int worker) {
        LoadPatch patch = patches.get(index);
        Scratch tools = scratch.get(worker);
        Surface surface = layout.surface;
        patch.clear();
        for (int point = patch.firstPoint; point < patch.endPoint; point++) {
            double spacing = layout.particles.size[surface.nearestParticle[point]];
            double height = eyeHeight(point, spacing, tools.nearby());
            tools.around()
                    .around(
                            surface.x[point],
                            surface.y[point],
                            spacing,
                            height * surface.normalX[point],
                            height * surface.normalY[point]);
            tools.around().wall.removeCentre(point, 1e-3 * spacing);
            addPressure(patch, point, tools);
            if (tools.around().fluid.count > 0) {
                addViscousStress(patch, point, tools);
            }
        }
    }

    /** The eye stays in the fluid, however narrow the gap. */
    private double eyeHeight(int point, double spacing, NearbySolids nearby) {
        Surface surface = layout.surface;
        double height = EYE_HEIGHT * spacing;
        while (height > 0.02 * spacing
                && layout.solids.clearance(
                                surface.x[point] + height * surface.normalX[point],
                                surface.y[point] + height * surface.normalY[point],
                                height,
                                nearby)
                        < height / 4) {
            height /= 2;
        }
        return height;
    }

    private void addPressure(LoadPatch patch, int point, Scratch tools) {
        Surface surface = layout.surface;
        Stencil stencil = tools.stencil();
        tools.around().fillPressure(stencil);
        if (stencil.count == 0) {
            stencil.add(surface.nearestParticle[point], 1, 0, 1, 1);
        }
        tools.fit().interpolate(stencil, MomentFit.Basis.HARMONIC);
        for (int k = 0; k < stencil.count; k++) {
            double push = -stencil.residual[k] * surface.length[point];
            patch.add(
                    patch.entryOf(stencil.slot[k]),
                    Particles.P,
                    push * surface.normalX[point],
                    push * surface.normalY[point],
                    surface.armX[point],
                    surface.armY[point]);
        }
    }

    private void addViscousStress(LoadPatch patch, int point, Scratch tools) {
        Surface surface = layout.surface;
        Stencil stencil = tools.stencil();
        tools.around().fillVelocity(stencil);
        tools.fit().leastSquares(stencil, MomentFit.Basis.QUADRATIC);
        double scale = viscosity * surface.length[point] / tools.around().h;
        double sumX = 0;
        double sumY = 0;
        double onFluid = 0;
        for (int k = 0; k < stencil.count; k++) {
            double gx = scale * stencil.gradientX[k];
            double gy = scale * stencil.gradientY[k];
            addTraction(patch, stencil.slot[k], point, gx, gy);
            sumX += gx;
            sumY += gy;
            onFluid += stencil.slot[k] < layout.particles.count
                    ? gx * surface.normalX[point] + gy * surface.normalY[point]
                    : 0;
        }
        addTraction(patch, layout.particles.count + point, point, -sumX, -sumY);
        double resistance = 2 * Math.abs(onFluid);
        patch.resistance += resistance;
        patch.spinResistance +=
                resistance * (surface.armX[point] * surface.armX[point] + surface.armY[point] * surface.armY[point]);
    }

    /** The traction of a slot's velocity, whose weights in the gradient are gx and gy. */
    private void addTraction(LoadPatch patch, int slot, int point, double gx, double gy) {
        Surface surface = layout.surface;
        double nx = surface.normalX[point];
        double ny = surface.normalY[point];
        double normal = gx * nx + gy * ny;
        int entry = patch.entryOf(slot);
        patch.add(entry, Particles.U, normal + gx * nx, gy * nx, surface.armX[point], surface.armY[point]);
        patch.add(entry, Particles.V, gx * ny, normal + gy * ny, surface.armX[point], surface.armY[point]);
    }
}
