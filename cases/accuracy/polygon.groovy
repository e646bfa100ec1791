// A polygon in Poiseuille flow, held or free. The values are from scripts/peers/freefem_polygon.edp: see reference/README.md.
def wanted = param('accuracy', 0.1.percent)
def free = param('free', false)
def (corners, a, b, tilt, height, rho, drag, speed) = [
    square  : [4, 0.5, 0.5, 30, 0.1, 0, 84.5130, 1.34225],
    triangle: [3, 0.5, 0.5, 10, -0.2, 0, 59.4170, 1.34259],
    plate   : [4, 0.7, 0.05, 40, 0, 0, 41.1235, 1.41784],
    diamond : [4, 0.5, 0.5, 45, -0.49, 0, 43.2303, 0.73219],
    block   : [4, 0.7, 0.4, 0, -0.7, 0, 22.9388, 0.257264],
    hexagon : [6, 0.8, 0.8, 10, 0.1, 0, 772.574, 1.145594],
    pentagon: [5, 0.6, 0.2, -25, 0.4, 0, 29.3832, 1.198389],
    re20    : [4, 0.35, 0.35, 20, 0.1, 40, 72.4371, null],
    re10    : [3, 0.4, 0.4, 180, 0.2, 15, 53.9325, null],
][param('shape', 'square')]

domain {
    size 6, 2
    origin(-3, -1)
    inflow 'left', profile: parabolic(mean: 1)
    outflow 'right', profile: parabolic(mean: 1)
}
fluid { density(rho ?: 1); dynamicViscosity 1; if (rho == 0) { creeping() } }
body('polygon') {
    shape polygon((0..<corners).collect { k -> [a * cos(2 * PI * (k + 0.5) / corners), b * sin(2 * PI * (k + 0.5) / corners)] })
    at 0, height
    angle tilt.deg
    if (!free) { fixed() }
}
resolution { accuracy wanted }
time { steady() }

if (free) {
    expect('speed', speed, within: wanted) { run -> run.body('polygon').velocity.x }
} else {
    expect('drag', drag, within: wanted) { run -> run.body('polygon').fluidForce.x }
}
