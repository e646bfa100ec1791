// Two free disks in shear, at 30 degrees to the flow. A and B are their mobilities without walls, from bipolar coordinates.
def wanted = param('accuracy', 0.1.percent)
def distance = param('distance', 2.1)
def (A, B) = [(2.01): [0.9980417, 0.4116642], (2.1): [0.9481272, 0.3003143], (3.0): [0.4676029, 0.06842866]][distance]
def a = 1.mm, rate = 2.0, side = 1000 * a, along = vec(cos(30.deg), sin(30.deg))

domain {
    size side, side
    origin(-side / 2, -side / 2)
    periodic 'x'
    wall 'top', velocity: [rate * side / 2, 0]
    wall 'bottom', velocity: [-rate * side / 2, 0]
}
fluid { density 1000; dynamicViscosity 1; creeping() }
body('a') { shape circle(a); at along * (distance * a / 2) }
body('b') { shape circle(a); at along * (-distance * a / 2) }
resolution { accuracy wanted }
time { steady() }

def turning = ((1 - B) * cos(60.deg) - 1) / 2, parting = (1 - A) * sin(60.deg) / 2
expect('relative speed', distance * hypot(turning, parting), within: wanted) { run ->
    (run.body('a').velocity - run.body('b').velocity).length() / (rate * a)
}
