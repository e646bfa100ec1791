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
    spacing param('spacing', 0.007)
    refine param('refine', 4.0), by: shedding ? errorEstimate() : distanceTo('cylinder')
}

def coefficient = { run -> run.body('cylinder').fluidForce * (2 / (meanSpeed**2 * diameter)) }

// The values are those of reference/published_benchmarks.csv.
if (shedding) {
    time { end param('end', 7.0) }
    output { sample 0.002 }
    metric('drag') { run -> coefficient(run).x }
    metric('lift') { run -> coefficient(run).y }
    expect('peak drag', 3.2274, within: 1.percent) { run -> run.history('drag').since(run.time - 1).max }
    expect('peak lift', 0.9866, within: 2.percent) { run -> run.history('lift').since(run.time - 1).max }
} else {
    time { steady() }
    expect('drag', 5.57953523, within: 0.3.percent) { run -> coefficient(run).x }
    expect('lift', 0.010619, within: 5.percent) { run -> coefficient(run).y }
    expect('pressure difference', 0.11752017, within: 1.percent) { run -> run.pressureAt(0.15, 0.2) - run.pressureAt(0.25, 0.2) }
}
