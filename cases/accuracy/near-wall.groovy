// A disk is moved beside a wall, in a box so large that it stands for a half plane.
// The exact loads are those of Jeffrey and Onishi (1981).
def wanted = param('accuracy', 0.1.percent)
def a = 1.um, mu = 1e-3, speed = 1e-6, height = a * (1 + param('gap', 0.1))
def motion = ['along', 'towards', 'turn'].indexOf(param('motion', 'along'))

domain { size 2000 * a, 1000 * a }
fluid { density 1000; dynamicViscosity mu; creeping() }
body('disk') {
    shape circle(a)
    at 1000 * a, height
    prescribe velocity: [motion == 0 ? speed : 0, motion == 1 ? speed : 0], spin: motion == 2 ? speed / a : 0
}
resolution { accuracy wanted }
time { steady() }

def xi = log(height / a + sqrt((height / a)**2 - 1))
expect('resistance', 4 * PI / [xi, xi - tanh(xi), tanh(xi)][motion], within: wanted) { run ->
    def disk = run.body('disk')
    0 - [disk.fluidForce.x, disk.fluidForce.y, disk.fluidTorque.z / a][motion] / (mu * speed)
}
