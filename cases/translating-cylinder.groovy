// A cylinder is drawn along a closed channel of still fluid, in creeping flow.
def halfWidth = 0.05
def speed = 1e-6
def mu = 0.1
def blockage = param('blockage', 0.5)
def criteria = [error: errorEstimate(), distance: distanceTo('cylinder'), gaps: distanceTo('cylinder') + gaps(across: 8)]

domain { size 0.3, 2 * halfWidth }
fluid {
    density 1000
    dynamicViscosity mu
    creeping()
}
body('cylinder') {
    shape circle(blockage * halfWidth)
    at 0.15, halfWidth
    prescribe velocity: [speed, 0], spin: 0
}
resolution {
    spacing param('spacing', 2.mm)
    refine param('refine', 2.0), by: criteria[param('criterion', 'error')]
}
time { steady() }

def drag = { run -> -run.body('cylinder').fluidForce.x / (mu * speed) }
if (blockage == 0.5) {
    expect('drag', 99.36761, within: 1.percent, drag)  // the other sizes are in reference/channel_cylinder.csv
} else {
    metric('drag', drag)
}
