// The benchmark of Schaefer and Turek (1996): steady at Re 20 (2D-1), and shedding vortices at Re 100 (2D-2).
def shedding = param('shedding', false)
def meanSpeed = shedding ? 1.0 : 0.2
def diameter = 0.1

domain {
    size 2.2, 0.41
    inflow 'left', profile: parabolic(mean: meanSpeed)
    outflow 'right'
}
fluid {
    density 1
    kinematicViscosity 1e-3
}
body('cylinder') {
    shape circle(diameter / 2)
    at 0.2, 0.2
    fixed()
}
resolution {
    // The frequency of the shedding is set in the wake, which the error estimate finds and the distance does not.
    spacing param('spacing', shedding ? 0.01 : 0.0125)
    refine param('refine', 4.0), by: shedding ? errorEstimate() : distanceTo('cylinder')
}
time { end param('end', shedding ? 8.0 : 20.0) }

def coefficient = { run -> run.body('cylinder').fluidForce * (2 / (meanSpeed**2 * diameter)) }
metric('lift') { run -> coefficient(run).y }

// The values are those of reference/published_benchmarks.csv.
if (shedding) {
    output { sample 0.01 }
    metric('drag') { run -> coefficient(run).x }
    expect('peak drag', 3.2274, within: 3.percent) { run -> run.history('drag').since(run.time - 1).max }
} else {
    expect('drag', 5.57953523, within: 1.percent) { run -> coefficient(run).x }
    expect('pressure difference', 0.11752017, within: 1.percent) { run -> run.pressureAt(0.15, 0.2) - run.pressureAt(0.25, 0.2) }
}
