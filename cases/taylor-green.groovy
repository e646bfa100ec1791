// A lattice of vortices that keeps its shape and fades at the exact rate 2 nu k^2.
def k = 2 * PI
def nu = 1 / param('reynolds', 100.0)
def vortices = { point -> vec(-cos(k * point.x) * sin(k * point.y), sin(k * point.x) * cos(k * point.y)) }

domain {
    size 1, 1
    periodic 'x', 'y'
}
fluid {
    density 1
    kinematicViscosity nu
    initialVelocity vortices
}
resolution { spacing param('spacing', 0.02) }
time { end param('end', 2.0) }

// What is left of the first field: the flow's projection on it, over a grid of points.
def grid = [0..<8, 0..<8].combinations { i, j -> vec(i + 0.5, j + 0.5) / 8 }
def amplitude = { run -> 2 * grid.collect { point -> run.velocityAt(point.x, point.y).dot(vortices(point)) }.average() }

metric('amplitude', amplitude)
expect('decay rate', 2 * nu * k**2, within: 2.percent) { run -> run.time > 0 ? -log(amplitude(run)) / run.time : 0 }
