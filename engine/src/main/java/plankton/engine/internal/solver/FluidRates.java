package plankton.engine.internal.solver;

import static plankton.engine.internal.operators.RowBlock.DX;
import static plankton.engine.internal.operators.RowBlock.DY;
import static plankton.engine.internal.operators.RowBlock.LAPLACIAN;
import static plankton.engine.internal.operators.RowBlock.ROUGHNESS;
import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;
import static plankton.engine.internal.particles.Particles.P;
import static plankton.engine.internal.particles.Particles.SLOW_P;
import static plankton.engine.internal.particles.Particles.U;
import static plankton.engine.internal.particles.Particles.V;

import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.operators.Operators;
import plankton.engine.internal.operators.Products;
import plankton.engine.internal.operators.RowBlock;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Particles;

/**
 * The weakly compressible Navier-Stokes equations, at particles that move with a velocity q of their own:
 *
 * <pre>
 * du/dt = (q - u)·∇u - ∇p + ν ∇²u + g + α H u
 * dp/dt = -c² ∇·u + κ H p - σ (p - p̄)
 * dp̄/dt = σ (p - p̄)
 * </pre>
 *
 * Here p is the pressure over the density. H is the roughness filter, which is zero for smooth fields. The σ terms damp
 * sound and vanish in a steady flow, which is thus incompressible whatever c is.
 */
final class FluidRates {
    private final Particles particles;
    private final Carrier carrier;

    private final List<float[]> results;
    private final float[] perSpacing;
    private Operators operators;
    private Products products;
    private float viscosity;
    private float squaredSoundSpeed;
    private float filterRate;
    private float filterSpeed;
    private float leastSpeed;
    private float lightness;
    private float soundDamping;
    private float forcingX;
    private float forcingY;

    FluidRates(Particles particles, Carrier carrier, Workers workers) {
        this.particles = particles;
        this.carrier = carrier;

        results = workers.perWorker(() -> new float[RowBlock.RESULT_SPACE]);
        perSpacing = new float[particles.count];
    }

    void prepare(Operators rows, Products kernel, Coefficients coefficients) {
        products = kernel;
        operators = rows;
        viscosity = (float) coefficients.viscosity;
        squaredSoundSpeed = (float) (coefficients.soundSpeed * coefficients.soundSpeed);
        filterRate = (float) coefficients.filterRate();
        filterSpeed = (float) coefficients.filterSpeed();
        leastSpeed = (float) coefficients.leastUpwindSpeed();
        lightness = (float) coefficients.lightness();
        soundDamping = (float) coefficients.soundDamping();
        for (int i = 0; i < particles.count; i++) {
            perSpacing[i] = (float) (1 / particles.size[i]);
        }
    }

    void setForcing(Vec acceleration) {
        forcingX = (float) acceleration.x();
        forcingY = (float) acceleration.y();
    }

    void evaluate(int block, int worker, float[] state, float[] rates) {
        RowBlock rows = operators.blocks[block];
        float[] d = results.get(worker);
        products.multiply(rows, state, d);
        float[] mobility = operators.mobility;
        float[] continuity = operators.continuity;
        int first = block * BLOCK;
        for (int i = first, end = particles.end(block); i < end; i++) {
            int at = LANES * i;
            int u = rows.velocityResult[i - first] + U;
            int v = rows.velocityResult[i - first] + V;
            int p = rows.pressureResult[i - first] + P;
            float lagX = carrier.u[i] - state[at + U];
            float lagY = carrier.v[i] - state[at + V];
            float excess = Math.abs(lagX) + Math.abs(lagY) + leastSpeed - viscosity * perSpacing[i];
            float upwinding = (float) (Coefficients.UPWINDING / 2) * (excess + Math.abs(excess)) * perSpacing[i];
            float fast = filterSpeed * perSpacing[i];
            float filter = fast < filterRate ? fast : filterRate;
            float relaxation = soundDamping * (state[at + P] - state[at + SLOW_P]);

            float response = lightness * mobility[i];
            rates[at + U] = response
                    * (lagX * d[u + DX]
                            + lagY * d[u + DY]
                            - d[p + DX]
                            + viscosity * d[u + LAPLACIAN]
                            + forcingX
                            + upwinding * d[u + ROUGHNESS]);
            rates[at + V] = response
                    * (lagX * d[v + DX]
                            + lagY * d[v + DY]
                            - d[p + DY]
                            + viscosity * d[v + LAPLACIAN]
                            + forcingY
                            + upwinding * d[v + ROUGHNESS]);
            rates[at + P] = filter * d[p + ROUGHNESS]
                    - continuity[i] * squaredSoundSpeed * (d[u + DX] + d[v + DY])
                    - relaxation;
            rates[at + SLOW_P] = relaxation;
        }
    }
}
