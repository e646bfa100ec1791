package plankton.dsl

import groovy.json.JsonSlurper
import plankton.dsl.cli.Installation
import plankton.dsl.script.CaseScript
import plankton.dsl.script.ScriptSpecification
import plankton.engine.Simulation

/** Runs a short, coarse version of each case in `cases`. `plankton validate` holds the real ones to their references. */
class ShippedCasesSpec extends ScriptSpecification {
    /** The name of a case, its parameters, a claim, and the test of that claim on the summary. */
    static final List<List> SHORT_RUNS = [
        ['cavity', [spacing: 0.0625, end: 1], 'the lid drags fluid along, and it returns below',
         { it.metrics['under the lid'] > 0.5 && it.metrics['return flow'] < -0.05 }],
        ['channel-cylinder', [blockage: 0.5, spacing: '6mm', criterion: 'distance'], 'drag and pressure drop are near the series',
         { near(it.metrics.drag, 132.36, 0.1) && near(it.metrics['pressure drop'], 106.63, 0.1) }],
        ['custom-laws', [end: 0.5], 'the trap pulls the bead, which lags',
         { it.bodies.bead.velocity[0] > 0 && it.metrics.lag > 0 }],
        ['cylinder-array', [spacing: '5mm', refine: 2, end: 10], 'the flow starts as the Stokes modes do',
         { near(it.metrics['superficial velocity'], 1.412e-4, 0.03) }],
        ['l-resistance', [spacing: '4um', refine: 4], 'the resistance along x is near that of finite elements',
         { near(it.metrics['force x'], 11.5, 0.1) }],
        ['l-swimmer', [spacing: '2.4um', refine: 3, end: 0.002], 'the thrust lifts the body and turns it anticlockwise',
         { it.bodies.swimmer.position[1] > 50e-6 && it.metrics.turns > 0 }],
        ['poiseuille', [across: 12], 'the flow becomes the parabola',
         { near(it.metrics['centre speed'], 2e-4 * 0.1454**2 / 8e-4, 0.001) }],
        ['rotors', [count: 7, spacing: '8mm', end: 100], 'each disk keeps its spin against the fluid',
         { it.bodies.size() == 7 && it.bodies.values().every { disk -> disk.spin == -0.01 && disk.fluidTorque > 0 } }],
        ['schaefer-turek', [spacing: 0.04], 'the drag nears the published one',
         { near(it.metrics.drag, 5.58, 0.2) }],
        ['settling-disk', [spacing: '4mm', end: 5], 'the disk nears its terminal speed',
         { near(it.metrics['sinking speed'], 3.765e-4, 0.1) }],
        ['shear-pair', [spacing: '12mm', refine: 6, end: 99], 'the cylinders approach as on the reference orbit',
         { near(it.metrics['separation x'] + 0.03, 0.001, 0.1) }],
        ['squirmer', [side: 0.1, spacing: '5mm', refine: 3, end: 10], 'it swims at b1 / 2, less its area fraction',
         { near(it.metrics.speed, 5e-5 * (1 - Math.PI / 100), 0.1) }],
        ['taylor-green', [spacing: 0.04, end: 0.3], 'the vortices fade at the exact rate',
         { near(it.metrics.amplitude, Math.exp(-0.3 * 0.08 * Math.PI**2), 0.03) }],
        ['translating-cylinder', [spacing: '6mm', criterion: 'distance'], 'the drag is near the series',
         { near(it.metrics.drag, 99.37, 0.1) }],
    ]

    def 'in a short run of #name, #claim'() {
        given:
        def typed = parameters.collectEntries { key, value -> [key, value.toString()] }
        def c = CaseScript.load(Installation.example(name), typed, []).model()

        when:
        def result = Simulation.of(c).threads(1).writeTo(folder).run()
        def summary = new JsonSlurper().parse(folder.resolve('summary.json'))

        then:
        result.status().complete
        holds(summary.subMap('metrics', 'bodies'))

        where:
        [name, parameters, claim, holds] << SHORT_RUNS
    }

    def 'every shipped case has a short run'() {
        expect:
        SHORT_RUNS*.first() == Installation.examples()
    }

    private static boolean near(double value, double reference, double share) {
        Math.abs(value / reference - 1) <= share
    }
}
