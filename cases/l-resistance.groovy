// One column of the resistance matrix of the L-shaped swimmer: move it along x or y, or turn it.
def motion = ['x', 'y', 'turn'].indexOf(param('motion', 'x'))
assert motion >= 0 : "motion is 'x', 'y' or 'turn'"
def mu = 2.4e-6
def speed = motion == 2 ? 1e-9 : 1e-8  // of a turn: at 1 um from the centroid

domain {
    size 100.um, 100.um
    periodic 'x', 'y'
}
fluid {
    density 1000
    dynamicViscosity mu
    creeping()
    holdMeanVelocity 0, 0
}
body('shape') {
    shape polygon([[0, 0], [12, 0], [12, 6], [6, 6], [6, 18], [0, 18]]).scaled(1.um)
    at 50.um, 50.um
    prescribe velocity: [motion == 0 ? speed : 0, motion == 1 ? speed : 0], spin: motion == 2 ? speed / 1.um : 0
}
resolution {
    spacing param('spacing', 1.um)
    refine param('refine', 4.0), by: distanceTo('shape')
}
time { steady() }

// From reference/lshape_resistance.csv, over mu and with lengths in um. An entry is judged against its two diagonal terms.
def matrix = [[11.5, 0.61339, -7.5602], [0.61339, 9.6487, 4.1642], [-7.5602, 4.1642, 990.79]]
['force x', 'force y', 'torque'].eachWithIndex { name, row ->
    expect(name, matrix[row][motion], margin: 2.percent * sqrt(matrix[row][row] * matrix[motion][motion])) { run ->
        def held = run.body('shape')
        0 - [held.fluidForce.x, held.fluidForce.y, held.fluidTorque.z / 1.um][row] / (mu * speed)
    }
}
