package plankton.engine.internal.operators

import static plankton.engine.internal.operators.RowBlock.LAPLACIAN
import static plankton.engine.internal.operators.RowBlock.ROUGHNESS
import static plankton.engine.internal.particles.Particles.BLOCK
import static plankton.engine.internal.particles.Particles.LANES
import static plankton.engine.internal.particles.Particles.P
import static plankton.engine.internal.particles.Particles.U
import static plankton.engine.internal.particles.Particles.V

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Body
import spock.lang.Shared
import spock.lang.Specification

class OperatorsSpec extends Specification {
    /** A float's rounding, 6e-8, times the sums of the weights that a fit allows at the finest h: 16 / h and 80 / h². */
    static final double GRADIENT_ROUNDING = 1e-4
    static final double LAPLACIAN_ROUNDING = 2e-2

    static final int DX = RowBlock.GRADIENT
    static final int DY = RowBlock.GRADIENT + LANES

    @Shared
    Map<String, Cloud> clouds = [
        disk: Shape.circle(0.2),
        star: Cases.star(5, 0.13, 0.3),
        plate: Shape.rectangle(0.6, 0.016),
        frame: Shape.rectangle(0.5, 0.5) - Shape.rectangle(0.3, 0.3),
    ].collectEntries { name, shape -> [name, new Cloud(Cases.CLOSED, Body.of(name, shape).withPosition(Vec.of(0.48, 0.53)).withAngle(0.3))] }

    def 'all derivatives of a quadratic velocity are exact, in a closed box with a #name'() {
        given:
        def cloud = clouds[name]
        def state = cloud.state { [it.x * it.x + it.x * it.y - it.y, 2 * it.y * it.y + it.x, 0] }

        expect:
        error(cloud, state, DX, U) { 2 * it.x + it.y } < GRADIENT_ROUNDING
        error(cloud, state, DY, U) { it.x - 1 } < GRADIENT_ROUNDING
        error(cloud, state, DX, V) { 1 } < GRADIENT_ROUNDING
        error(cloud, state, DY, V) { it.y * 4 } < GRADIENT_ROUNDING
        error(cloud, state, LAPLACIAN, U) { 2 } < LAPLACIAN_ROUNDING
        error(cloud, state, LAPLACIAN, V) { 4 } < LAPLACIAN_ROUNDING
        error(cloud, state, ROUGHNESS, U) { 0 } < 1e-6

        where:
        name << clouds.keySet()
    }

    def 'the gradient of a harmonic pressure is exact, in a closed box with a #name'() {
        given:
        def cloud = clouds[name]
        def state = cloud.state { [0, 0, it.x - 2 * it.y + it.x * it.y] }

        expect:
        error(cloud, state, DX, P) { 1 + it.y } < GRADIENT_ROUNDING
        error(cloud, state, DY, P) { it.x - 2 } < GRADIENT_ROUNDING
        error(cloud, state, ROUGHNESS, P) { 0 } < 1e-6

        where:
        name << clouds.keySet()
    }

    def 'no stencil reaches through a #name'() {
        given:
        def cloud = clouds[name]

        expect: 'a line of sight may graze a surface, by a tenth of a spacing'
        pairsNearBody(cloud).every { Vec from, Vec to ->
            (1..7).every {
                Vec between = from + (to - from) * (it / 8d)
                cloud.body.distance(between.x, between.y) > -0.1 * cloud.particles.finest()
            }
        }

        where:
        name << ['plate', 'star']
    }

    def 'plain and vector products give the same bits'() {
        given:
        def cloud = clouds.star
        def random = new Random(3)
        def state = cloud.state { (1..LANES).collect { random.nextGaussian() } }

        expect:
        cloud.derivative(state, result, lane, VectorProducts.instance()) == cloud.derivative(state, result, lane)

        where:
        [result, lane] << [[DX, DY, LAPLACIAN, ROUGHNESS], [U, V, P]].combinations() - [[LAPLACIAN, P]]
    }

    def 'the gradient of one number for each slot is that of a lane'() {
        given:
        def cloud = clouds.star
        def random = new Random(4)
        def state = cloud.state { [0, 0, random.nextGaussian()] }
        float[] pressure = (0..<cloud.space.layout.slots()).collect { state[LANES * it + P] }

        when:
        def gradients = (0..<cloud.particles.count).collect { int i ->
            RowBlock rows = cloud.space.operators().blockOf(i)
            float[] out = new float[LANES]
            Products.gradient(rows, rows.pressureRow[i % BLOCK], pressure, out, 0)
            [out[0] as double, out[1] as double]
        }

        then:
        gradients.transpose() == [cloud.derivative(state, DX, P), cloud.derivative(state, DY, P)]
    }

    def 'rows that are fitted again stay exact, round an ellipse that moves and turns #place'() {
        given: 'the particles go with the body, less and less out to half the box'
        def cloud = new Cloud(domain, Body.of('ellipse', Shape.ellipse(0.17, 0.11)).withPosition(position), true)
        def neighbours = { cloud.space.operators().blocks.collect { it.neighbour.toList() } }
        def (before, weights) = [neighbours(), cloud.space.operators().blocks[0].weights.toList()]
        def shift = Vec.of(0.025, -0.02)

        when:
        cloud.deform(shift, 0.1) { Vec at -> (shift + at.rotated(0.1) - at).multiply(Math.min(1d, Math.max(0d, (0.47d - at.length()) / 0.27d))) }
        def state = cloud.state { [it.x * it.x + it.x * it.y - it.y, 2 * it.y * it.y + it.x, it.x - 2 * it.y + it.x * it.y] }

        then:
        neighbours() == before
        cloud.space.operators().blocks[0].weights.toList() != weights
        error(cloud, state, DX, U, 0.3) { 2 * it.x + it.y } < GRADIENT_ROUNDING
        error(cloud, state, DY, V, 0.3) { it.y * 4 } < GRADIENT_ROUNDING
        error(cloud, state, DX, P, 0.3) { 1 + it.y } < GRADIENT_ROUNDING
        error(cloud, state, LAPLACIAN, U, 0.3) { 2 } < LAPLACIAN_ROUNDING
        error(cloud, state, ROUGHNESS, V, 0.3) { 0 } < 1e-6

        where: 'only rows near the body are asked, since a quadratic is neither periodic nor constant along a wall'
        place                      | domain         | position
        'in a closed box'          | Cases.CLOSED   | Vec.of(0.49, 0.51)
        'across a periodic corner' | Cases.PERIODIC | Vec.of(0.99, 0.01)
    }

    def 'rows beside a wall stay exact while their particles slide far along it'() {
        given:
        def cloud = new Cloud(Cases.CHANNEL, Cases.disk(0.2, 0.5, 0.5), true)

        when:
        cloud.deform(Vec.of(0.3, 0), 0) { Vec at -> Vec.of(0.3 - 0.1 * at.y * at.y, 0) }
        def state = cloud.state { [it.y * it.y + it.y, 0, 0] }

        then:
        error(cloud, state, DX, U) { 0 } < GRADIENT_ROUNDING
        error(cloud, state, DY, U) { 2 * it.y + 1 } < GRADIENT_ROUNDING
        error(cloud, state, LAPLACIAN, U) { 2 } < LAPLACIAN_ROUNDING
    }

    def 'the quadrature gives the area and the polar moment of the fluid round a #name'() {
        given:
        def cloud = clouds[name]
        def state = cloud.state { [1, it.dot(it), 0] }
        def offCentre = cloud.body.position() - Vec.of(0.5, 0.5)

        expect: 'the errors are of the order of the slivers along the surface, the finest spacing squared'
        Math.abs(cloud.space.quadrature().integrate(state, U) - (1 - cloud.body.area())) < cloud.particles.finest()**2
        Cases.near(cloud.space.quadrature().integrate(state, V), 1d / 6 + offCentre.dot(offCentre) - cloud.body.shape.polarMoment(), 1e-3)

        where:
        name << clouds.keySet()
    }

    def 'the sampler is exact for a quadratic velocity, also on the surface of a #name'() {
        given:
        def cloud = clouds[name]
        def state = cloud.state { [it.x * it.y + it.x, 0, 0] }
        def sampler = new Sampler(cloud.space.layout)

        expect:
        (0..<cloud.space.layout.slots()).step(3).collect { slot ->
            double value = 0
            sampler.moveTo(cloud.place(slot).x, cloud.place(slot).y)
            sampler.forVelocity { int from, double weight -> value += weight * state[LANES * from + U] }
            Math.abs(value - state[LANES * slot + U])
        }.max() < 1e-6

        where:
        name << clouds.keySet()
    }

    private static double error(Cloud cloud, float[] state, int result, int lane, double reach = 1, Closure exact) {
        cloud.derivative(state, result, lane).withIndex().findAll { value, i -> cloud.offset(i).length() < reach }
            .collect { value, i -> Math.abs(value - exact(cloud.offset(i))) }.max()
    }

    /** The two ends of each entry of the rows near the body. */
    private static List<List<Vec>> pairsNearBody(Cloud cloud) {
        def blocks = cloud.space.operators().blocks
        (0..<cloud.particles.count).findAll { cloud.body.distance(cloud.offset(it).x, cloud.offset(it).y) < 2 * cloud.particles.size[it] }.collectMany { i ->
            RowBlock rows = blocks[i.intdiv(BLOCK)]
            int row = rows.velocityRow[i % BLOCK]
            (rows.start[row]..<rows.start[row + 1]).collect { [cloud.offset(i), cloud.offset(rows.neighbour[it].intdiv(LANES))] }
        }
    }
}
