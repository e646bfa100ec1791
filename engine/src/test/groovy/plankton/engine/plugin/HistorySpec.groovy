package plankton.engine.plugin

import plankton.engine.Runs
import plankton.engine.geometry.Vec
import plankton.engine.internal.run.Measurements
import plankton.engine.model.Metric
import spock.lang.Specification

class HistorySpec extends Specification {
    /** Samples of 2 t, whose mean from a to b is a + b. */
    static final History RAMP = new History([0d, 1d, 2d, 4d], [0d, 2d, 4d, 8d])

    def 'the mean since #start begins at that very time, and the samples stay those that were taken'() {
        expect:
        RAMP.since(start).mean == mean
        RAMP.since(start).times == times

        where:
        start || mean | times
        -1    || 4    | [0d, 1d, 2d, 4d]
        1     || 5    | [1d, 2d, 4d]
        1.25d || 5.25 | [2d, 4d]
        3     || 7    | [4d]
        4     || 8    | [4d]
    }

    def 'a window of a window, and one after the last sample'() {
        expect:
        RAMP.since(0.5d).since(0.75d).mean == 4.75d
        RAMP.since(0.5d).since(0.25d).mean == 4.5d
        RAMP.since(5).mean.naN
    }

    def "in a metric, another's mean reaches the present in either order, and each is measured once"() {
        given:
        double now = 0
        int calls = 0
        def c = Runs.tiny()
                .metric(Metric.of('before') { it.history('ramp').since(0.5d).mean })
                .metric(Metric.of('ramp') { calls++; it.time + it.time })
                .metric(Metric.of('late') { it.history('ramp').since(2.5d).mean })
                .metric(Metric.of('previous') { it.history('ramp').last })
                .metric(Metric.of('own') { it.time > 0 ? it.history('own').mean : 7d })
                .build()
        def run = new Measurements(c, [time: { now }, superficialVelocity: { Vec.ZERO }] as FlowView)

        when:
        (0..3).each {
            now = it
            run.measure()
        }

        then:
        run.latest()[1..-1] == [3.5d, 6d, 5.5d, 4d, 7d]
        calls == 4
    }
}
