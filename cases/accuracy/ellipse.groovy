// A free ellipse in shear, in a box so large that Jeffery's (1922) rate of turning holds.
def wanted = param('accuracy', 0.1.percent)
def a = param('aspect', 2.0), b = 1.0, tilt = param('angle', 0.deg), side = 400 * a

domain {
    size side, side
    periodic 'x'
    wall 'top', velocity: [side / 2, 0]
    wall 'bottom', velocity: [-side / 2, 0]
}
fluid { density 1; dynamicViscosity 1; creeping() }
body('ellipse') { shape ellipse(a, b); at side / 2, side / 2; angle tilt }
resolution { accuracy wanted }
time { steady() }

expect('spin', -((a * sin(tilt))**2 + (b * cos(tilt))**2) / (a**2 + b**2), within: wanted) { run -> run.body('ellipse').spin }
