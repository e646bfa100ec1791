package plankton.engine.internal.flow;

import static plankton.engine.internal.operators.RowBlock.GRADIENT;
import static plankton.engine.internal.operators.RowBlock.LAPLACIAN;
import static plankton.engine.internal.operators.RowBlock.RESULTS;
import static plankton.engine.internal.operators.RowBlock.ROUGHNESS;
import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import java.util.List;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.operators.Products;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.Particles;

/**
 * Momentum and continuity at each particle, which moves with a velocity q of its own:
 *
 * <pre>
 * du/dt + w·∇u - ν ∇²u - α H u + ∇p = g + push        w = u - q
 * (dp/dt + w·∇p) / c² + ∇·u - τ H p = source
 * </pre>
 *
 * H is the roughness filter, which is zero for smooth fields. α = 2 (|w| - ν / dx) / dx, or zero, is a weak upwinding.
 * τ = 1 / (ν + (f + |w| / dx) dx² / 4) shows continuity a chequered pressure. f is a frequency of the flow, and not that
 * of the step: the solution would else jump with each change of the step. Each row is scaled to the same energy.
 */
final class FluidRows {
    /** About a third of the damping of third-order upwinding. */
    private static final double UPWINDING = 2;
    /**
     * Beside a wall H is one-sided, and a leak: with inertia it is τ times a share of the dynamic pressure. So there τ
     * takes this many times the top speed in place of |w|, which is nearly zero.
     */
    private static final double WALL_SPEEDS = 10;

    /** A flow that must leave with a given profile has a layer ν / |w| thick there. Where that is not resolved, it would ring. */
    private static final double OUTFLOW_UPWINDING = 8 * UPWINDING;

    private static final double OUTFLOW_LAYERS = 3;

    /** w, in the lanes of each particle. */
    final float[] wind;

    /** What the gradient of the pressure has beyond its row, in the lanes of each particle. */
    final float[] pressureCorrection;

    final float[] volume;
    final float[] upwinding;
    final float[] filter;
    /** ν + (σ + |w| / dx) dx² / 4: the viscosity that resists the shortest waves as all the terms together do. */
    final float[] stiffness;

    final float[] momentumScale;
    final float[] continuityScale;
    /** 1, or 0 for a passive particle. */
    final float[] active;

    /** The derivative of momentum by the particle's own velocity, less what the stencils give: σ + ∇u. */
    private final float[] local;

    private final float[] pressureLaplacian;

    private final Discretisation space;
    private final Medium medium;
    private final List<BoxSide> prescribedOutflows;
    private final Workers workers;
    private final Particles particles;
    private final int dimension;
    private final List<float[]> results;
    private final double[][] squares;
    private float rate;

    /** The size of a flow in the norm of the rows, the residual that single precision leaves it with, and its typical gradient. */
    record Energy(double norm, double rounding, double shearRate) {}

    FluidRows(Discretisation space, Medium medium, Workers workers) {
        this.space = space;
        this.medium = medium;
        this.workers = workers;
        particles = space.layout.particles;
        dimension = space.layout.solids.box.dimension();
        prescribedOutflows = space.layout.solids.sides.stream()
                .filter(BoxSide::isPrescribedOutflow)
                .toList();
        wind = new float[LANES * particles.count];
        pressureCorrection = new float[wind.length];
        pressureLaplacian = new float[particles.count];
        local = new float[dimension * dimension * particles.count];
        volume = new float[particles.count];
        upwinding = new float[particles.count];
        filter = new float[particles.count];
        stiffness = new float[particles.count];
        momentumScale = new float[particles.count];
        continuityScale = new float[particles.count];
        active = new float[particles.count];
        results = workers.perWorker(() -> new float[RowBlock.RESULT_SPACE]);
        squares = new double[3][particles.blocks()];
    }

    /** Sets α, τ and the scales for a flow. They stay as they are while an iteration refines it. */
    void stabilise(double[] x, Inertia inertia) {
        double viscosity = medium.viscosity();
        Operators operators = space.operators();
        double[] topSpeeds = new double[particles.blocks()];
        workers.forEach(particles.blocks(), (block, worker) -> {
            for (int i = block * BLOCK; i < particles.end(block); i++) {
                topSpeeds[block] = Math.max(topSpeeds[block], speed(x, inertia, i));
            }
        });
        double wallSpeed = WALL_SPEEDS * Arrays.stream(topSpeeds).max().orElse(0);
        workers.forEach(particles.blocks(), (block, worker) -> {
            RowBlock rows = operators.blocks[block];
            for (int i = block * BLOCK; i < particles.end(block); i++) {
                double speed = speed(x, inertia, i);
                double spacing = particles.size[i];
                double filtering = inertia.frequency() * spacing + (rows.isBesideWall(i % BLOCK) ? wallSpeed : speed);
                volume[i] = (float) Cloud.volume(spacing, dimension);
                upwinding[i] = (float) (upwindingAt(i) * Math.max(0, speed - viscosity / spacing) / spacing);
                filter[i] = (float) (1 / (viscosity + filtering * spacing / 4));
                stiffness[i] = (float) (viscosity + (inertia.rate() * spacing + speed) * spacing / 4);
                momentumScale[i] = (float) (spacing * Math.sqrt((double) volume[i] / stiffness[i]));
                continuityScale[i] = (float) Math.sqrt((double) volume[i] * stiffness[i]);
                active[i] = rows.isPassive(i % BLOCK) ? 0 : 1;
            }
        });
    }

    /**
     * Linearises about a flow, and writes its terms that have no time derivative.
     *
     * @param totalRate σ, with any damping of the iteration
     */
    Energy linearise(float[] x, Inertia inertia, double totalRate, float[] out) {
        rate = (float) totalRate;
        multiply(x, (block, derivatives) -> {
            squares[0][block] = 0;
            squares[1][block] = 0;
            squares[2][block] = 0;
            for (int i = block * BLOCK; i < particles.end(block); i++) {
                lineariseAt(i, x, inertia, derivatives);
            }
            writeStencilTerms(block, derivatives, out);
        });
        if (!medium.isCreeping()) {
            workers.forEach(particles.blocks(), (block, worker) -> correctHarmonicFits(block, out));
        }
        double[] norms = Arrays.stream(squares)
                .mapToDouble(parts -> Math.sqrt(Arrays.stream(parts).sum()))
                .toArray();
        return new Energy(norms[0], norms[1], norms[2]);
    }

    /** The same terms of what single precision has left out of that flow. */
    void stencilTerms(float[] x, float[] out) {
        multiply(x, (block, derivatives) -> writeStencilTerms(block, derivatives, out));
    }

    /** The scaled residual, without sources, from the two parts of the terms above. */
    void residual(double[] x, float[] coarse, float[] fine, Inertia inertia, double[] force, double[] out) {
        double[] past = inertia.past().fields();
        double[] defect = inertia.defect().divergence();
        workers.forRanges(particles.count, 8 * BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                int at = LANES * i;
                for (int axis = 0; axis < dimension; axis++, at++) {
                    double change = inertia.rate() * x[at] - past[at];
                    out[at] = momentumScale[i] * (force[axis] - change - coarse[at] - fine[at]);
                }
                double compression = medium.compressibility() * (inertia.rate() * x[at] - past[at]);
                out[at] = continuityScale[i] * (active[i] * (defect[i] - compression) - coarse[at] - fine[at]);
            }
        });
    }

    /** The scaled rows of the Jacobian, times a vector whose surface points are filled in. */
    void apply(float[] z, Unknowns unknowns, Regions regions, float[] out) {
        float compression = (float) (medium.compressibility() * rate);
        int pushAt = unknowns.pushAt();
        int sourcesAt = unknowns.sourcesAt();
        multiply(z, (block, derivatives) -> {
            writeStencilTerms(block, derivatives, out);
            for (int i = block * BLOCK, end = particles.end(block); i < end; i++) {
                int at = LANES * i;
                for (int axis = 0, entry = dimension * dimension * i; axis < dimension; axis++, entry += dimension) {
                    float sum = out[at + axis] - z[pushAt + axis] + dot(local, entry, 1, z, at);
                    out[at + axis] = momentumScale[i] * sum;
                }
                float source = regions.of[i] < regions.count ? z[sourcesAt + regions.of[i]] : 0;
                at += dimension;
                out[at] = continuityScale[i] * (out[at] + active[i] * (compression * z[at] - source));
            }
        });
    }

    private double upwindingAt(int i) {
        for (BoxSide side : prescribedOutflows) {
            if (side.distance(particles.x[i], particles.y[i]) < OUTFLOW_LAYERS * particles.size[i]) {
                return OUTFLOW_UPWINDING;
            }
        }
        return UPWINDING;
    }

    private double speed(double[] x, Inertia inertia, int i) {
        double square = 0;
        for (int at = LANES * i; at < LANES * i + dimension && !medium.isCreeping(); at++) {
            square += (x[at] - inertia.cloudVelocity()[at]) * (x[at] - inertia.cloudVelocity()[at]);
        }
        return Math.sqrt(square);
    }

    private interface BlockUse {
        void of(int block, float[] derivatives);
    }

    private void multiply(float[] x, BlockUse use) {
        Operators operators = space.operators();
        Products products = Products.forRows(particles.count);
        workers.forEach(particles.blocks(), (block, worker) -> {
            products.multiply(operators.blocks[block], x, results.get(worker));
            use.of(block, results.get(worker));
        });
    }

    private void writeStencilTerms(int block, float[] d, float[] out) {
        RowBlock rows = space.operators().blocks[block];
        float viscosity = (float) medium.viscosity();
        float compressibility = (float) medium.compressibility();
        for (int i = block * BLOCK, end = particles.end(block); i < end; i++) {
            int at = LANES * i;
            int u = RESULTS * rows.velocityRow[i % BLOCK];
            int p = RESULTS * rows.pressureRow[i % BLOCK] + dimension;
            float divergence = compressibility * dot(d, p + GRADIENT, LANES, wind, at);
            for (int axis = 0; axis < dimension; axis++) {
                divergence += d[u + GRADIENT + LANES * axis + axis];
                out[at + axis] = dot(d, u + GRADIENT + axis, LANES, wind, at)
                        - viscosity * d[u + LAPLACIAN + axis]
                        - upwinding[i] * d[u + ROUGHNESS + axis]
                        + d[p + GRADIENT + LANES * axis];
            }
            out[at + dimension] = active[i] * divergence - filter[i] * d[p + ROUGHNESS];
        }
    }

    /** Inertia gives the pressure a Laplacian of -∇u : ∇uᵀ. A fit beside a wall leaves that out, which would act as a sink. */
    private void correctHarmonicFits(int block, float[] out) {
        RowBlock rows = space.operators().blocks[block];
        for (int i = block * BLOCK; i < particles.end(block); i++) {
            int row = rows.pressureRow[i % BLOCK];
            float laplacian = rows.isBesideWall(i % BLOCK) ? active[i] * meanLaplacian(rows, row) : 0;
            for (int axis = 0; axis < dimension; axis++) {
                pressureCorrection[LANES * i + axis] = -laplacian * rows.gradientOfBowl(row, axis);
                out[LANES * i + axis] += pressureCorrection[LANES * i + axis];
            }
            out[LANES * i + dimension] += filter[i] * laplacian * rows.roughnessOfBowl(row);
        }
    }

    private float meanLaplacian(RowBlock rows, int row) {
        float sum = 0;
        float weights = Float.MIN_NORMAL;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            float weight = 0;
            for (int axis = 0; axis < dimension && rows.slot(k) < particles.count; axis++) {
                weight += Math.abs(rows.gradient(k, axis));
            }
            sum += weight == 0 ? 0 : weight * pressureLaplacian[rows.slot(k)];
            weights += weight;
        }
        return sum / weights;
    }

    /** The scalar product of a vector whose components lie a stride apart with one in lanes. */
    private float dot(float[] spread, int from, int stride, float[] lanes, int at) {
        float sum = spread[from] * lanes[at] + spread[from + stride] * lanes[at + 1];
        return dimension == 2 ? sum : sum + spread[from + 2 * stride] * lanes[at + 2];
    }

    private void lineariseAt(int i, float[] x, Inertia inertia, float[] d) {
        RowBlock rows = space.operators().blockOf(i);
        int u = RESULTS * rows.velocityRow[i % BLOCK] + GRADIENT;
        int p = RESULTS * rows.pressureRow[i % BLOCK] + GRADIENT + dimension;
        float advects = medium.isCreeping() ? 0 : 1;
        double shear = 0;
        double speed = 0;
        double force = 0;
        double laplacian = 0;
        for (int axis = 0; axis < dimension; axis++) {
            int at = LANES * i + axis;
            wind[at] = advects * (float) (x[at] - inertia.cloudVelocity()[at]);
            speed += (double) x[at] * x[at];
            force += (double) d[p + LANES * axis] * d[p + LANES * axis];
            for (int along = 0; along < dimension; along++) {
                double slope = d[u + LANES * along + axis];
                local[dimension * (dimension * i + axis) + along] =
                        advects * (float) slope + (along == axis ? rate : 0);
                shear += slope * slope;
                laplacian -= slope * d[u + LANES * axis + along];
            }
        }
        pressureLaplacian[i] = (float) laplacian;
        double energy = volume[i] * (shear * stiffness[i] + inertia.rate() * speed);
        double rest = volume[i] * 1e-6 * speed * stiffness[i] / (particles.size[i] * particles.size[i]);
        squares[0][i / BLOCK] += energy;
        squares[2][i / BLOCK] += shear / particles.count;
        squares[1][i / BLOCK] += 1e-13 * (energy + rest + force * momentumScale[i] * momentumScale[i]);
    }
}
