// Poiseuille flow over a block that stands on the floor. The values are from scripts/peers/freefem_step.edp: see reference/README.md.
def wanted = param('accuracy', 0.1.percent)
def (width, height, rho, drop) = [tall: [1, 1, 0, 56.274], low: [2, 0.5, 0, 27.093], re10: [1, 1, 5, 58.469]][param('block', 'tall')]

domain {
    size 6, 2
    origin(-3, -1)
    inflow 'left', profile: parabolic(mean: 1)
    outflow 'right', profile: parabolic(mean: 1)
}
fluid { density(rho ?: 1); dynamicViscosity 1; if (rho == 0) { creeping() } }
body('block') { shape rectangle(width, 2 * height); at 0, -1; fixed() }
resolution { accuracy wanted }
time { steady() }

expect('pressure drop', drop, within: wanted) { run -> run.pressureAt(-2.5, 0) - run.pressureAt(2.5, 0) }
