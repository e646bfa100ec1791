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

/** Graded and shaken particles round one body, in a fluid of unit density and viscosity, that carry any given field. */
class Cloud {
    /** The largest displacement along each axis, in spacings. */
    static final double SHAKE = 0.15

    final Discretisation space
    final Particles particles
    final RigidBody body

    Cloud(Domain domain, Body solid) {
        def resolution = Resolution.of(1d / 28).withRefinement(2.5).withCriterion(Criteria.distanceTo(solid.name()))
        space = Cases.spaceOf(Cases.start(Cases.of(domain, Cases.fluid(1), 28, 1).resolution(resolution).body(solid.fixed())))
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
        float[] state = space.stateAt(0)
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
    List<Double> derivative(float[] state, int result, int lane, Products products = Products.scalar()) {
        space.operators().blocks.toList().withIndex().collectMany { rows, block ->
            float[] out = new float[RowBlock.RESULT_SPACE]
            products.multiply(rows, state, out)
            int[] starts = lane == Particles.P ? rows.pressureResult : rows.velocityResult
            (0..<particles.end(block) - block * BLOCK).collect { out[starts[it] + result + lane] as double }
        }
    }

    private void shake() {
        def random = new Random(2)
        def solids = space.layout.solids
        particles.count.times { i ->
            double size = particles.size[i]
            double most = Math.min(SHAKE * size, solids.clearance(particles.x[i], particles.y[i], size, new NearbySolids()) / 3)
            particles.x[i] = solids.box.wrapX(particles.x[i] + most * (2 * random.nextDouble() - 1))
            particles.y[i] = solids.box.wrapY(particles.y[i] + most * (2 * random.nextDouble() - 1))
        }
        space.invalidate()
    }
}
