package plankton.engine.internal.paper;

import static plankton.engine.internal.operators.RowBlock.GRADIENT;
import static plankton.engine.internal.operators.RowBlock.LAPLACIAN;
import static plankton.engine.internal.operators.RowBlock.RESULTS;
import static plankton.engine.internal.operators.RowBlock.ROUGHNESS;
import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;
import static plankton.engine.internal.particles.Particles.P;

import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.operators.Products;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.stepping.Workspace;

/**
 * The weakly compressible Navier-Stokes equations, at particles that move with a velocity q of their own:
 *
 * <pre>
 * du/dt = (q - u)·∇u - ∇p + ν ∇²u + g + α H u
 * dp/dt = -c² ∇·u + κ H p - σ (p - p̄)
 * dp̄/dt = σ (p - p̄)
 * </pre>
 *
 * The σ terms damp sound and vanish in a steady flow, which is thus incompressible whatever c is.
 */
final class FluidRates {
    /** The lane of p̄. */
    static final int SLOW_P = 3;

    /** α per speed over spacing. */
    private static final double UPWINDING = 2;
    /** Short sound waves on a disordered cloud need the upwinding of this share of c even where the fluid is still. */
    private static final double LEAST_UPWIND_MACH = 0.03;
    /** σ over the frequency of the box's lowest note: near the value that damps that note fastest. */
    private static final double SOUND_DAMPING = 0.4;

    private final Workspace work;
    private final double viscosity;
    private final double densityDiffusion;
    private final double wavenumber;
    private final List<float[]> results;

    FluidRates(Workspace work, double lowestWavenumber) {
        this.work = work;
        wavenumber = lowestWavenumber;
        viscosity = work.c.fluid().kinematicViscosity();
        densityDiffusion = work.c.numerics().densityDiffusion().orElse(1);
        results = work.workers.perWorker(() -> new float[RowBlock.RESULT_SPACE]);
    }

    double[] of(float[] values, double[] cloudVelocity, Vec force, double soundSpeed) {
        Operators operators = work.space().operators();
        Particles particles = operators.layout.particles;
        Products products = Products.forRows(particles.count);
        double damping = SOUND_DAMPING * wavenumber * Math.max(0, soundSpeed - 2 * viscosity * wavenumber);
        double[] rates = new double[LANES * particles.count];
        work.workers.forEach(particles.blocks(), (block, worker) -> {
            RowBlock rows = operators.blocks[block];
            float[] d = results.get(worker);
            products.multiply(rows, values, d);
            for (int i = block * BLOCK, at = LANES * i; i < particles.end(block); i++, at += LANES) {
                int u = RESULTS * rows.velocityRow[i % BLOCK];
                int p = RESULTS * rows.pressureRow[i % BLOCK] + P;
                double size = particles.size[i];
                double lagX = cloudVelocity[at] - values[at];
                double lagY = cloudVelocity[at + 1] - values[at + 1];
                double speed = Math.abs(lagX) + Math.abs(lagY) + LEAST_UPWIND_MACH * soundSpeed;
                double upwinding = UPWINDING * Math.max(0, speed - viscosity / size) / size;
                for (int axis = 0; axis < 2; axis++) {
                    rates[at + axis] = lagX * d[u + GRADIENT + axis]
                            + lagY * d[u + GRADIENT + LANES + axis]
                            - d[p + GRADIENT + LANES * axis]
                            + viscosity * d[u + LAPLACIAN + axis]
                            + upwinding * d[u + ROUGHNESS + axis]
                            + Solid.along(force, axis);
                }
                double filter = densityDiffusion
                        * soundSpeed
                        * Math.min(soundSpeed / viscosity, 1 / (operators.layout.smoothingRatio * size));
                double divergence = rows.isPassive(i % BLOCK) ? 0 : d[u + GRADIENT] + d[u + GRADIENT + LANES + 1];
                rates[at + SLOW_P] = damping * (values[at + P] - values[at + SLOW_P]);
                rates[at + P] = filter * d[p + ROUGHNESS] - soundSpeed * soundSpeed * divergence - rates[at + SLOW_P];
            }
        });
        return rates;
    }

    /** Gershgorin's bound on the viscous rates. A particle very near a wall decays far faster than one in the bulk. */
    double fastestDecay() {
        Operators operators = work.space().operators();
        int count = operators.layout.particles.count;
        double fastest = 0;
        for (int i = 0; i < count; i++) {
            RowBlock rows = operators.blockOf(i);
            int row = rows.velocityRow[i % BLOCK];
            double sum = 0;
            for (int k = rows.start[row]; rows.isBesideWall(i % BLOCK) && k < rows.start[row + 1]; k++) {
                sum += rows.laplacian(k) + (rows.slot(k) < count ? Math.abs(rows.laplacian(k)) : 0);
            }
            fastest = Math.max(fastest, sum);
        }
        return viscosity * fastest;
    }
}
