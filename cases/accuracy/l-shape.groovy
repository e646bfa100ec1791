// The L-shaped swimmer is moved along x or y, or turned. The resistances are those of reference/lshape_resistance.csv.
def wanted = param('accuracy', 0.1.percent)
def motion = ['x', 'y', 'turn'].indexOf(param('motion', 'x'))
def mu = 2.4e-6, speed = 1e-8

domain { size 100.um, 100.um; periodic 'x', 'y' }
fluid { density 1000; dynamicViscosity mu; creeping(); holdMeanVelocity 0, 0 }
body('shape') {
    shape polygon([[0, 0], [12, 0], [12, 6], [6, 6], [6, 18], [0, 18]]).scaled(1.um)
    at 50.um, 50.um
    prescribe velocity: [motion == 0 ? speed : 0, motion == 1 ? speed : 0], spin: motion == 2 ? speed / 1.um : 0
}
resolution { accuracy wanted }
time { steady() }

expect('resistance', [11.500, 9.6487, 990.79][motion], within: wanted) { run ->
    def held = run.body('shape')
    0 - [held.fluidForce.x, held.fluidForce.y, held.fluidTorque.z / 1.um][motion] / (mu * speed)
}
