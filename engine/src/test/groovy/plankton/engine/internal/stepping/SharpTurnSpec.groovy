package plankton.engine.internal.stepping

import static plankton.engine.internal.Cases.CHANNEL
import static plankton.engine.internal.Cases.fluid

import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Boundary
import plankton.engine.model.Side
import plankton.engine.model.Signal
import spock.lang.Specification

class SharpTurnSpec extends Specification {
    def '#kind is told from a turn'() {
        expect:
        SharpTurn.within({ double t -> [driver(t)] as double[] }, 0, 1, 1e-9).map { it.time().round(8) }.orElse(null) == turn

        where:
        kind                | driver                                  || turn
        'a kink on a curve' | { Math.abs(it - 0.37d) + 0.1 * it * it } || 0.37d
        'a kink at the end' | { Math.abs(it - 0.999d) }               || 0.999d
        'a curve'           | { Math.sin(3 * it) }                    || null
        'a jump'            | { it > 0.37d ? 1 : 0 }                  || null
        'a line'            | { 2 * it }                              || null
    }

    def 'steps end on the turns of a measured signal, also when the case delays it, and the flow within them follows it'() {
        given:
        def measured = Signal.linear([-1, 0.2, 0.431, 0.45, 0.8, 1] as double[], [0, 0, 1, 0.4, 0.6, 0.1] as double[])
        def lid = new Boundary.Wall({ double t -> Vec.of(measured.at(t - 0.0123d), 0) } as Signal)
        def solver = Cases.start(Cases.of(CHANNEL.withBoundary(Side.TOP, lid), fluid(1).withCreeping(true), 6, 1))
        def (ends, errors) = [[0d], []]

        when:
        Cases.advance(solver, 1) { flow ->
            ends << flow.time
            solver.show((ends[-2] + ends[-1]) / 2)
            // In Couette flow of unit size and viscosity, the drag is the speed of the lid.
            errors << Math.abs(flow.wall('bottom').fluidForce.x - lid.velocity().at(flow.time).x)
            solver.show(ends[-1])
        }

        then:
        [0.2, 0.431, 0.45, 0.8].every { turn -> ends.any { Math.abs(it - turn - 0.0123d) < 1e-9 } }
        errors.max() < 0.002
        ends.size() < 120

        cleanup:
        solver.close()
    }
}
