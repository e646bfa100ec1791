package plankton.engine.internal.operators;

import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.model.Fluid;

/**
 * The force and torque of the fluid on each solid, over the density, folded into patches that are linear in the state.
 * An array of loads has, for each solid, the pressure's on each freedom and then the viscous ones.
 */
public final class SurfaceLoads {
    private static final int PATCH_POINTS = 64;

    private final Operators operators;
    private final Layout layout;
    private final double viscosity;
    private final Workers workers;
    private final OffsetContour contour;
    private final List<SurfaceFold> surfaceFolds;
    private final List<ContourFold> contourFolds;
    private final List<LoadPatch> patches = new ArrayList<>();
    private int count;
    private int freeCount;

    SurfaceLoads(Operators operators, Fluid fluid, Workers workers) {
        this.operators = operators;
        this.workers = workers;
        layout = operators.layout;
        viscosity = fluid.kinematicViscosity();
        contour = new OffsetContour(layout);
        surfaceFolds = workers.perWorker(() -> new SurfaceFold(layout, viscosity));
        contourFolds = workers.perWorker(() -> new ContourFold(layout, contour, viscosity, fluid.isCreeping()));
    }

    /** Folds the fits into patches, for the operators as they stand. Those of free bodies come first. */
    void assemble() {
        contour.lay(workers);
        count = 0;
        cutPatches(true);
        freeCount = count;
        cutPatches(false);
        workers.forEach(count, this::assemblePatch);
    }

    /** Adds the loads of a state on all solids. */
    public void add(float[] state, double[] loads) {
        workers.forEach(count, (patch, worker) -> patches.get(patch).evaluate(state));
        collect(loads);
    }

    /** Adds those of a part of the pressure's gradient that the particles' rows leave out, in their lanes. */
    public void addGradient(float[] gradient, double[] loads) {
        workers.forEach(count, (patch, worker) -> patches.get(patch).evaluateEnclosed(gradient));
        collect(loads);
    }

    /** An array of loads with those of a push alone: minus a uniform gradient of the pressure over the density. */
    public double[] ofPush(double[] push) {
        int parts = 2 * layout.solids.freedoms();
        double[] loads = new double[parts * layout.solids.all.size()];
        for (RigidBody body : layout.solids.bodies) {
            for (int axis = 0; axis < push.length; axis++) {
                loads[parts * body.id + axis] = body.area() * push[axis];
            }
        }
        return loads;
    }

    /** Adds the whole load of a state on each freedom of the free bodies. */
    public void addOnFreeBodies(float[] state, double[] loads) {
        workers.forEach(freeCount, (patch, worker) -> patches.get(patch).evaluate(state));
        collectFree(loads);
    }

    /** The same for a pressure alone, with one number for each slot. */
    public void addPressureOnFreeBodies(float[] pressure, double[] loads) {
        workers.forEach(freeCount, (patch, worker) -> patches.get(patch).evaluatePressure(pressure));
        collectFree(loads);
    }

    private void collect(double[] loads) {
        for (LoadPatch patch : patches.subList(0, count)) {
            for (int part = 0; part < patch.load.length; part++) {
                loads[patch.load.length * patch.solid + part] += patch.load[part];
            }
        }
    }

    private void collectFree(double[] loads) {
        int freedoms = layout.solids.freedoms();
        for (int k = 0; k < freeCount; k++) {
            LoadPatch patch = patches.get(k);
            for (int freedom = 0; freedom < freedoms; freedom++) {
                loads[freedoms * patch.solid + freedom] += patch.load[freedom] + patch.load[freedoms + freedom];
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
                patches.get(count++).reset(surface.solid[from], from, to);
            }
        }
    }

    private void assemblePatch(int index, int worker) {
        LoadPatch patch = patches.get(index);
        for (int point = patch.firstPoint; point < patch.endPoint; point++) {
            if (contour.isLifted(point)) {
                contourFolds.get(worker).fold(point, patch);
            } else {
                surfaceFolds.get(worker).fold(point, patch);
            }
        }
        patch.subtractEnclosed(operators, viscosity);
    }
}
