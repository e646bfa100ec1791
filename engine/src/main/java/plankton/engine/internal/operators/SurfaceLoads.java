package plankton.engine.internal.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Surface;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Neighbours;

/** The force and torque of the fluid on each solid, folded into patches that are linear in the state. */
public final class SurfaceLoads {
    private static final int PATCH_POINTS = 48;

    private final Layout layout;
    private final double density;
    private final double viscosity;
    private final Workers workers;
    private final List<SurfaceFold> surfaceFolds;
    private final List<CornerFold> cornerFolds;
    private final Neighbours neighbours = new Neighbours();
    private final List<LoadPatch> patches = new ArrayList<>();
    private final Workers.Task assemblePatch = this::assemblePatch;
    private final double[] rates;
    private boolean[] inCorner = new boolean[0];
    private int count;
    private int freeCount;

    public SurfaceLoads(Operators operators, double density, double kinematicViscosity, Workers workers) {
        layout = operators.layout;
        this.density = density;
        this.viscosity = kinematicViscosity;
        this.workers = workers;
        rates = new double[4 * layout.solids.all.size()];
        surfaceFolds = workers.perWorker(() -> new SurfaceFold(layout, kinematicViscosity));
        cornerFolds = workers.perWorker(() -> new CornerFold(operators, kinematicViscosity));
    }

    /** Folds the fits into patches, for the operators as they stand. Those of free bodies come first. */
    public void assemble() {
        if (inCorner.length < layout.surface.count) {
            inCorner = new boolean[2 * layout.surface.count];
        }
        Arrays.fill(inCorner, false);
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
            if (isFree != free || layout.isFreeOutflow(from)) {
                continue;
            }
            nextPatch().reset(surface.solid[from], from, to);
            count++;
            for (int point = from; point < to; point++) {
                if (Corner.follows(surface, point) && nextPatch().corner.fit(layout, point, neighbours, inCorner)) {
                    nextPatch().reset(surface.solid[from], point, point);
                    count++;
                }
            }
        }
    }

    private LoadPatch nextPatch() {
        if (count == patches.size()) {
            patches.add(new LoadPatch());
        }
        return patches.get(count);
    }

    private void assemblePatch(int index, int worker) {
        LoadPatch patch = patches.get(index);
        if (patch.isCorner()) {
            cornerFolds.get(worker).fold(patch.corner, patch);
        }
        for (int point = patch.firstPoint; point < patch.endPoint; point++) {
            if (!inCorner[point]) {
                surfaceFolds.get(worker).fold(point, patch);
            }
        }
    }
}
