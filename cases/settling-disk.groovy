// A heavy disk sinks down the middle of a closed channel. With another `scale` it is the same flow at another size.
def scale = param('scale', 1.0)
def halfWidth = 0.02 * scale
def radius = 0.4 * halfWidth
def mu = 0.1
def g = param('gravity', 9.81) / scale**3
def diskDensity = param('density', 1001.0)

domain { size 2 * halfWidth, 6 * halfWidth }
fluid {
    density 1000
    dynamicViscosity mu
}
gravity 0, -g
body('disk') {
    shape circle(radius)
    at halfWidth, 3 * halfWidth
    density diskDensity
}
pairForce lubrication()
pairForce contact()

resolution {
    spacing param('spacing', 1.6.mm) * scale
    refine param('refine', 2.0), by: distanceTo('disk')
}
time { end param('end', 15.0) * scale**2 }

// In creeping flow, the weight less the buoyancy meets a drag of 52.39 mu U: see reference/channel_cylinder.csv.
def terminal = (diskDensity - 1000) * g * PI * radius**2 / (52.39284 * mu)
expect('sinking speed', terminal, margin: max(1.percent * abs(terminal), 1e-12)) { run -> -run.body('disk').velocity.y }
