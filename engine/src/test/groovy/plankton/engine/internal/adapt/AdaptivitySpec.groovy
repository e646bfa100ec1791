package plankton.engine.internal.adapt

import groovy.transform.CompileStatic
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.bodies.NearbySolids
import plankton.engine.internal.operators.Layout
import plankton.engine.internal.particles.Particles
import plankton.engine.laws.Criteria
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Resolution
import plankton.engine.model.Signal
import plankton.engine.plugin.AdaptivityCriterion
import spock.lang.Specification

/** A turning ellipse is towed along a channel, for about twice its own length. */
class AdaptivitySpec extends Specification {
    static final double END = 0.6

    def 'count, mass, limits and grading hold at every step, by #criterion'() {
        given:
        def solver = Cases.start(towed(criterion))
        def layout = Cases.spaceOf(solver).layout
        int count = solver.particles()
        double mass = solver.totalMass()

        when:
        Cases.advance(solver, END) {
            assert solver.frame().x().length == count
            assert Cases.near(solver.totalMass(), mass, 1e-12)
            assert layout.particles.finest() >= layout.limits.finest() && layout.particles.coarsest() <= layout.limits.coarsest()
            assert largestRatio(layout) <= 2
            assert leastClearance(layout) > 0
        }

        then:
        Cases.near(mass, 1 - solver.flow().body('ellipse').area, 1e-3)
        sizeBesideBody(layout) < 0.8 * layout.limits.mean()

        where:
        criterion << [Criteria.distanceTo('ellipse'), Criteria.errorEstimate(), Criteria.gaps(8) + Criteria.distanceTo('ellipse'),
            { particle -> particle.velocityGradient.norm } as AdaptivityCriterion]
    }

    def 'gaps puts the wanted number of particles across a gap'() {
        given:
        def c = Cases.of(Cases.CHANNEL, Cases.fluid(1), 20, 1).body(Cases.disk(0.2, 0.5, 0.3).fixed())
            .resolution(Resolution.of(0.05).withRefinement(4).withCriterion(Criteria.gaps(5)))

        when:
        def particles = Cases.spaceOf(Cases.start(c)).layout.particles
        int middle = (0..<particles.count).min { Math.hypot(particles.x[it] - 0.5, particles.y[it] - 0.05) }

        then:
        Math.round(0.1 / particles.size[middle]) >= 5
    }

    def 'a tolerance that is missed brings more passes and a warning, and one that is met brings neither'() {
        given:
        def solvers = [Criteria.errorEstimate(), Criteria.errorEstimate(1), Criteria.errorEstimate(1e-9)].collect { Cases.start(towed(it)) }

        when: 'up to the first change of the sizes, and the step after it'
        def (once, met, missed) = solvers.each { solver ->
            double finest = solver.frame().spacing().min()
            while (solver.frame().spacing().min() > 0.9 * finest) {
                solver.step(END)
            }
            solver.step(END)
        }

        then:
        met.frame().spacing() == once.frame().spacing()
        missed.frame().spacing().min() < once.frame().spacing().min()
        missed.warnings().any { it.contains('times its tolerance') }
        !met.warnings().any { it.contains('tolerance') }
    }

    private static Case.Builder towed(AdaptivityCriterion criterion) {
        def ellipse = Body.of('ellipse', Shape.ellipse(0.16, 0.1)).withPosition(Vec.of(0.6, 0.4))
            .withPrescribedVelocity(Signal.constant(Vec.of(1, 0))).withPrescribedSpin(Signal.constant(2d))
        Cases.of(Cases.CHANNEL, Cases.fluid(0.05), 22, END).body(ellipse)
            .resolution(Resolution.of(1d / 22).withRefinement(3).withCriterion(criterion))
    }

    /** The largest ratio of sizes among particles that adjoin: those closer than the sum of their sizes times √2 / 2. */
    @CompileStatic
    private static double largestRatio(Layout layout) {
        Particles p = layout.particles
        double largest = 1
        for (int i = 0; i < p.count; i++) {
            for (int j = 0; j < p.count; j++) {
                double dx = layout.solids.box.nearestX(p.x[i] - p.x[j])
                double dy = p.y[i] - p.y[j]
                double both = p.size[i] + p.size[j]
                largest = 2 * (dx * dx + dy * dy) < both * both ? Math.max(largest, p.size[i] / p.size[j]) : largest
            }
        }
        largest
    }

    @CompileStatic
    private static double leastClearance(Layout layout) {
        def nearby = new NearbySolids()
        (0..<layout.particles.count).collect { int i ->
            layout.solids.clearance(layout.particles.x[i], layout.particles.y[i], layout.limits.finest(), nearby)
        }.min()
    }

    /** The mean size of the 40 particles nearest to the body. */
    private static double sizeBesideBody(Layout layout) {
        def p = layout.particles
        (0..<p.count).toSorted { layout.solids.distanceTo(layout.solids.bodies, p.x[it], p.y[it]) }.take(40).sum { p.size[it] } / 40
    }
}
