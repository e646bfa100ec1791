package plankton.engine.internal.operators

import static plankton.engine.internal.particles.Particles.BLOCK
import static plankton.engine.internal.particles.Particles.LANES

import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.bodies.NearbySolids
import plankton.engine.internal.bodies.RigidBody
import plankton.engine.internal.particles.Particles
import plankton.engine.laws.Criteria
import plankton.engine.model.Body
import plankton.engine.model.Domain
import plankton.engine.model.Resolution
import plankton.engine.model.Signal

/** Graded and shaken particles round one body, in a fluid of unit density and viscosity, that carry any given field. */
class Cloud {
    /** The largest displacement along each axis, in spacings. */
    static final double SHAKE = 0.15

    final Discretisation space
    final Particles particles
    final RigidBody body

    /** @param deforms whether {@link #deform} will be called, for which the body must be one that moves */
    Cloud(Domain domain, Body solid, boolean deforms = false) {
        def resolution = Resolution.of(1d / 28).withRefinement(2.5).withCriterion(Criteria.distanceTo(solid.name()))
        def placed = deforms ? solid.fixed().withPrescribedVelocity(Signal.constant(Vec.of(1, 0))) : solid.fixed()
        space = Cases.spaceOf(Cases.start(Cases.of(domain, Cases.fluid(1), 28, 1).resolution(resolution).body(placed)))
        particles = space.layout.particles
        body = space.layout.solids.bodies[0]
        shake()
    }

    Vec place(int slot) {
        def surface = space.layout.surface
        int point = slot - particles.count
        point < 0 ? Vec.of(particles.x[slot], particles.y[slot]) : Vec.of(surface.x[point], surface.y[point])
    }

    /** The state in which particles and surface points have u, v and p from a closure of the offset from the body. */
    float[] state(Closure<List> field) {
        float[] state = new float[LANES * space.layout.slots()]
        space.layout.slots().times { slot ->
            field(offset(slot)).eachWithIndex { value, lane -> state[LANES * slot + lane] = value }
        }
        state
    }

    Vec offset(int slot) {
        def box = space.layout.solids.box
        Vec offset = place(slot) - body.position()
        Vec.of(box.nearestX(offset.x), box.nearestY(offset.y))
    }

    /** One of the results of {@link RowBlock}, for one lane of each particle. */
    List<Double> derivative(float[] state, int result, int lane, Products products = Products.plain()) {
        space.operators().blocks.toList().withIndex().collectMany { rows, block ->
            float[] out = new float[RowBlock.RESULT_SPACE]
            products.multiply(rows, state, out)
            int[] row = lane == Particles.P ? rows.pressureRow : rows.velocityRow
            (0..<particles.end(block) - block * BLOCK).collect { out[RowBlock.RESULTS * row[it] + result + lane] as double }
        }
    }

    /** Shifts and turns the body, and moves each particle by a closure of its offset, while all keep their neighbours. */
    void deform(Vec shift, double turn, Closure<Vec> displacement) {
        double[] travel = new double[LANES * particles.count]
        particles.count.times { i ->
            Vec by = displacement(offset(i))
            travel[LANES * i] = by.x
            travel[LANES * i + 1] = by.y
        }
        double[] poses = [body.x + shift.x, body.y + shift.y, body.angle + turn]
        space.place(space.anchor(), space.cloud().moved(space.layout.solids.box, travel, poses))
    }

    private void shake() {
        def random = new Random(2)
        def solids = space.layout.solids
        double[] travel = new double[LANES * particles.count]
        particles.count.times { i ->
            double size = particles.size[i]
            double most = Math.min(SHAKE * size, solids.clearance(particles.x[i], particles.y[i], size, new NearbySolids()) / 3)
            2.times { axis -> travel[LANES * i + axis] = most * (2 * random.nextDouble() - 1) }
        }
        space.place(space.cloud().moved(solids.box, travel, space.cloud().poses()))
    }
}
