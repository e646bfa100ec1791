// The launcher runs this in time and then as a steady case, so that Java can record which classes a run loads and start faster from then on.
class Spring implements ForceLaw {
    double stiffness

    Load apply(BodyView body, double t) {
        Load.of(body.position * -stiffness)
    }
}

def width = param('width', 40.mm)
def isSteady = param('steady', false)

domain {
    size width, width / 2
    origin -width / 2, 0
    if (isSteady) {
        inflow 'left', profile: parabolic(mean: 1e-4)
        outflow 'right'
    } else {
        periodic 'x'
        wall 'top', velocity: [1e-4, 0]
    }
}
fluid {
    density 1000
    kinematicViscosity 1e-4
    acceleration 1e-5, 0
}
[bead: circle(4.mm), block: rectangle(8.mm, 8.mm)].eachWithIndex { name, outline, i ->
    body(name) {
        shape outline
        at 16.mm * i - 8.mm, 10.mm
        if (isSteady) { fixed() }
    }
}
force new Spring(stiffness: 1e-3), on: 'bead'
force('twist', on: 'block') { body, t -> load(torque: 1e-9 * sin(t) * body.mass**2) }
pairForce lubrication()

if (isSteady) {
    fluid { creeping() }
    resolution { accuracy 10.percent; budget 250 }
    time { steady() }
} else {
    resolution {
        spacing 1.5.mm
        refine 1.5, by: errorEstimate() + distanceTo('bead')
    }
    time { end 0.01; stopWhen { run -> run.time > 0.004 } }
    numerics { step 0.005 }
}
output { line 'across', from: [0, 0], to: [0, width / 2], points: 5 }

metric('speed') { run -> run.body('bead').velocity.x }
expect('flow', 0, margin: 100) { run -> run.superficialVelocity.x / run.velocityAt(0, width / 4).x }
