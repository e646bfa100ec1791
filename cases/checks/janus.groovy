// A Janus disk slips on its rear half only. The slip jumps at two points, where the stress is singular.
// Right value: u / pi times 0.988, from Stokeslets fitted in the same periodic box.
def a = 1.um, u = 10.um, W = 20 * a
domain { size W, W; periodic 'x', 'y' }
fluid { density 1000; dynamicViscosity 1e-3; holdMeanVelocity 0, 0 }
body('janus') {
    shape circle(a)
    at W / 2, W / 2
    slip { point, t -> point.x < 0 ? vec(-point.y, point.x).unit() * (u * signum(point.y)) : vec(0, 0) }
}
resolution { spacing param('spacing', 0.3.um); refine 3, by: distanceTo('janus') }
time { end 0.1 }
expect('speed', 0.988 * u / PI, within: 2.percent) { run -> run.body('janus').velocity.x }
