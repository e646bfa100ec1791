package plankton.engine.internal.solver

import com.sun.management.ThreadMXBean
import groovy.transform.CompileStatic
import java.lang.management.ManagementFactory
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.operators.Products
import spock.lang.Specification

class AllocationSpec extends Specification {
    /** Vectors are objects until the compiler has removed them, so only the scalar products can be counted on. */
    def 'substeps allocate nothing, with a free body and a held mean flow, by #method.label()'() {
        given:
        def c = Cases.of(Cases.CHANNEL, Cases.fluid(0.1).withHeldMeanVelocity(Vec.of(0.1, 0)), 16, 1).body(Cases.disk(0.2, 0.5, 0.4))
        LongStep step = Cases.advance(Cases.start(c), 0.1).@step
        step.space.stateAt(step.time)

        when:
        def bytes = [1, 1, 201].collect { allocated(step, step.@equations, new Substeps(method, it)) }

        then: 'less than the smallest object for each further substep'
        bytes[2] - bytes[1] < 16 * 200

        where:
        method << [RungeKutta.FOURTH_ORDER, Chebyshev.reaching(20)]
    }

    @CompileStatic
    private static long allocated(LongStep step, CoupledEquations equations, Substeps substeps) {
        def threads = ManagementFactory.threadMXBean as ThreadMXBean
        long before = threads.currentThreadAllocatedBytes
        equations.advance(step.time, 1e-3d, substeps, Products.scalar(), 0.1d)
        threads.currentThreadAllocatedBytes - before
    }
}
