// A disk at the centre of a round cell. It turns, as in Couette's flow, or swims. Both are exact, the first at any Reynolds number.
def wanted = param('accuracy', 0.1.percent)
def a = 0.01, b = a * param('ratio', 2.0), nu = 1e-4, reynolds = param('reynolds', 0.0)
def swims = param('swims', false)
def speed = max(reynolds, 1) * nu / a

domain { size 2.2 * b, 2.2 * b; origin(-1.1 * b, -1.1 * b) }
fluid { density 1000; kinematicViscosity nu; if (reynolds == 0) { creeping() } }
body('cell') { shape rectangle(3 * b, 3 * b) - circle(b); fixed() }
body('disk') {
    shape circle(a)
    if (swims) {
        slip squirmer(b1: speed, b2: speed)
    } else {
        prescribe velocity: [0, 0], spin: speed / a
    }
}
resolution { accuracy wanted }
time { steady() }

if (swims) {
    expect('speed', (b**2 - a**2) / (b**2 + a**2) / 2, within: wanted) { run -> run.body('disk').velocity.x / speed }
} else {
    expect('torque', -4 * PI * b**2 / (b**2 - a**2), within: wanted) { run -> run.body('disk').fluidTorque.z / (1000 * nu * speed * a) }
}
