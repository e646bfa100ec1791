// The steady benchmark of Schaefer and Turek (1996), at Re 20. The values are those of reference/published_benchmarks.csv.
def wanted = param('accuracy', 0.1.percent)

domain { size 2.2, 0.41; inflow 'left', profile: parabolic(mean: 0.2); outflow 'right' }
fluid { density 1; kinematicViscosity 1e-3 }
body('cylinder') { shape circle(0.05); at 0.2, 0.2; fixed() }
resolution { accuracy wanted }
time { steady() }

expect('drag', 5.57953523, within: wanted) { run -> run.body('cylinder').fluidForce.x * 2 / (0.2**2 * 0.1) }
expect('pressure difference', 0.11752017, within: wanted) { run -> run.pressureAt(0.15, 0.2) - run.pressureAt(0.25, 0.2) }
