package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.AppliedLoads;
import plankton.engine.internal.bodies.PluginFailure;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Products;
import plankton.engine.internal.operators.SurfaceLoads;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Particles;
import plankton.engine.model.Case;
import plankton.engine.model.Signal;

/** The fluid and the bodies as one system of ordinary differential equations, on operators that are held fixed. */
final class CoupledEquations implements Integrator.Equations {
    /** Sums of registers are cheap, so their blocks are longer. */
    private static final int SUM_BLOCK = 8 * BLOCK * LANES;

    /** Null unless the case holds its mean velocity. */
    final MeanFlowHold hold;

    private final Discretisation space;
    private final Particles particles;
    private final Solids solids;
    private final AppliedLoads applied;
    private final Coefficients coefficients;
    private final Signal<Vec> acceleration;
    private final Workers workers;
    private final FluidRates fluid;
    private final BodyRates bodies;
    private final WallFollowing following = new WallFollowing();
    private final Workers.Task rateBlock = this::rateBlock;
    private final Workers.Task combineBlock = this::combineBlock;
    private final Workers.Task commitBlock = this::commitBlock;
    /** The state in single precision, to which the increments are added. */
    private final float[] base;

    private final float[][] registers;
    private final double[] factors = new double[4];
    private final int[] terms = new int[4];
    private SurfaceLoads loads;
    private int target;
    private double speedScale;

    CoupledEquations(
            Case c,
            Discretisation space,
            AppliedLoads applied,
            Carrier carrier,
            Coefficients coefficients,
            Workers workers) {
        this.space = space;
        this.applied = applied;
        this.coefficients = coefficients;
        this.workers = workers;
        particles = space.layout.particles;
        solids = space.layout.solids;
        acceleration = c.fluid().acceleration();
        hold = c.fluid()
                .heldMeanVelocity()
                .map(mean -> new MeanFlowHold(mean, space, c.fluid().density()))
                .orElse(null);
        fluid = new FluidRates(particles, carrier, workers);
        bodies = new BodyRates(solids, applied);
        base = new float[particles.fields.length];
        registers = new float[Integrator.REGISTERS][base.length];
    }

    /** Advances the fields and the bodies over one long step. The state must have been loaded. */
    void advance(double time, double step, Substeps substeps, Products kernel, double typicalSpeed) {
        speedScale = typicalSpeed;
        loads = space.loads();
        fluid.prepare(space.operators(), kernel, coefficients);
        bodies.load();
        following.begin(space.operators(), space.state.values);
        System.arraycopy(space.state.values, 0, base, 0, base.length);
        if (hold != null) {
            hold.aim(time, step, coefficients.lightness());
        }
        double h = step / substeps.count();
        for (long substep = 0; substep < substeps.count(); substep++) {
            double now = time + substep * h;
            space.state.lookAhead(now + h);
            bodies.prepare(now, h, speedScale, coefficients.lightness());
            substeps.integrator().step(this, now, h);
        }
        solids.prescribe(time + step);
        space.state.updateSurface(time + step);
        following.finish(space.state.values, particles.fields);
    }

    /** Gives every solid the loads of the present state. */
    void measureLoads(double time, double typicalSpeed) {
        space.loads().evaluateAll(space.state.values);
        if (hold != null) {
            hold.addToLoads();
        }
        applied.evaluate(time, typicalSpeed);
    }

    @Override
    public void rates(double time, int into) {
        target = into;
        solids.prescribe(time);
        space.state.updateSurface(time);
        following.addTo(space.state.values);
        fluid.setForcing(
                acceleration.isConstant()
                        ? acceleration.at(time)
                        : PluginFailure.vector(
                                "acceleration", () -> "fluid's acceleration", () -> acceleration.at(time)));
        workers.forEach(particles.blocks() + loads.freePatches(), rateBlock);
        loads.collectFree();
        bodies.accelerate(time, speedScale, coefficients.soundSpeed);
        if (hold != null) {
            hold.apply(registers[into], bodies.accelerations);
        }
        bodies.storeRates(into);
    }

    @Override
    public void combine(
            int into, double a, int first, double b, int second, double c, int third, double d, int fourth) {
        target = into;
        setTerm(0, a, first);
        setTerm(1, b, second);
        setTerm(2, c, third);
        setTerm(3, d, fourth);
        workers.forEach(sumBlocks(), combineBlock);
        bodies.combine(into, factors, terms);
    }

    @Override
    public void commit(int increment) {
        target = increment;
        workers.forEach(sumBlocks(), commitBlock);
        bodies.commit(increment);
    }

    private void setTerm(int k, double factor, int register) {
        factors[k] = factor;
        terms[k] = register;
    }

    private int sumBlocks() {
        return (base.length + SUM_BLOCK - 1) / SUM_BLOCK;
    }

    private void rateBlock(int block, int worker) {
        if (block < particles.blocks()) {
            fluid.evaluate(block, worker, space.state.values, registers[target]);
        } else {
            loads.evaluatePatch(block - particles.blocks(), space.state.values);
        }
    }

    private void combineBlock(int block, int worker) {
        int from = block * SUM_BLOCK;
        int to = Math.min(base.length, from + SUM_BLOCK);
        float[] out = registers[target];
        sum(
                out,
                (float) factors[0],
                registers[terms[0]],
                (float) factors[1],
                registers[terms[1]],
                (float) factors[2],
                registers[terms[2]],
                (float) factors[3],
                registers[terms[3]],
                from,
                to);
        add(space.state.values, base, out, from, to);
    }

    private void commitBlock(int block, int worker) {
        float[] increment = registers[target];
        float[] trial = space.state.values;
        double[] fields = particles.fields;
        for (int k = block * SUM_BLOCK, end = Math.min(base.length, k + SUM_BLOCK); k < end; k++) {
            fields[k] += increment[k];
            base[k] = (float) fields[k];
            trial[k] = base[k];
        }
    }

    // These two loops are kept small and apart so that the compiler vectorises them.

    private static void sum(
            float[] out,
            float a,
            float[] first,
            float b,
            float[] second,
            float c,
            float[] third,
            float d,
            float[] fourth,
            int from,
            int to) {
        for (int k = from; k < to; k++) {
            out[k] = a * first[k] + b * second[k] + c * third[k] + d * fourth[k];
        }
    }

    private static void add(float[] out, float[] first, float[] second, int from, int to) {
        for (int k = from; k < to; k++) {
            out[k] = first[k] + second[k];
        }
    }
}
