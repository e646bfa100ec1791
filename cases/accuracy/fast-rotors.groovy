// Twelve of the paper's spinning disks at Re 15.625, with their gaps resolved and no law between them.
def radius = 0.0125, spinRate = 0.01

domain { size 0.18, 0.12 * sqrt(3); periodic 'x', 'y' }
fluid { density 1000; kinematicViscosity spinRate * radius**2 / param('reynolds', 15.625) }
bodies('rotor', count: 12) {
    shape circle(radius)
    scatter seed: param('seed', 1), gap: 0.5 * radius
    prescribe spin: -spinRate
}
resolution { accuracy param('accuracy', 2.percent) }
time { end param('end', 8e4) }

def nearestGaps = { run ->
    def rotors = run.bodies('rotor')
    rotors.collect { one -> (rotors - one).collect { one.separationTo(it).length() / radius - 2 }.min() }
}
metric('least gap, in radii') { run -> nearestGaps(run).min() }
metric('mean gap to the nearest, in radii') { run -> nearestGaps(run).sum() / 12 }
metric('hexatic order') { run -> hexaticOrder(run.bodies('rotor')) }
