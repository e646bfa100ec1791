// Uses all that a checkpoint holds: adaptivity, an inflow, free and fixed bodies, a pair law, and plugins with memory.
class Ramp implements ForceLaw {
    Random random = new Random(1)
    List<Double> draws = []
    double last
    double strength

    Load apply(BodyView body, double t) {
        Load.of(vec(0, -0.02 * strength))
    }

    void afterStep(RunView run) {
        draws << random.nextDouble()
        strength += run.time - last
        last = run.time
    }
}

domain {
    size 1.6, 1
    inflow 'left', profile: parabolic(mean: 0.1)
    outflow 'right'
}
fluid {
    density 1
    kinematicViscosity 0.1
}
body('grain') {
    shape ellipse(0.2, 0.15)
    at 0.45, 0.5
}
body('post') {
    shape circle(0.15)
    at 1.2, 0.5
    fixed()
}
def ramp = new Ramp()
force ramp, on: 'grain'
pairForce lubrication()

resolution {
    spacing 0.07
    refine 1.5, by: errorEstimate()
}
time { end param('end', 0.2) }
numerics { step 0.02 }
output {
    every 0.2
    line 'across', from: [0.8, 0], to: [0.8, 1], points: 5
    probe 'behind', at: [1.5, 0.5]
}

def samples = 0
observe { run -> samples++ }

metric('speed') { run -> run.body('grain').velocity.x }
metric('draws') { run -> ramp.draws.sum(0) }
metric('samples') { run -> samples }
metric('remembered') { run -> run.history('draws').values.size() }
