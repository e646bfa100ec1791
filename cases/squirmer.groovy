// A disk swims by a slip along its surface. Alone it makes b1 / 2; its periodic images slow it by its area fraction.
def radius = 0.01
def side = param('side', 0.2)
def b1 = 1e-4

domain {
    size side, side
    periodic 'x', 'y'
}
fluid {
    density 1000
    kinematicViscosity 1e-4
    creeping()
}
body('swimmer') {
    shape circle(radius)
    at side / 2, side / 2
    slip squirmer(b1: b1, b2: param('beta', 0.0) * b1)  // beta < 0 pushes, beta > 0 pulls
}
resolution {
    spacing param('spacing', 4.mm)
    refine param('refine', 4.0), by: distanceTo('swimmer')
}
time { end param('end', 100.0) }

expect('speed', b1 / 2 * (1 - PI * radius**2 / side**2), within: 2.percent) { run -> run.body('swimmer').velocity.x }
