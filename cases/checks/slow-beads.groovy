// Three beads swim by two springs whose rest lengths oscillate.
// Right value: 0.17478 um in each cycle, from Stokeslets fitted in the same periodic box.
def a = 1.um, W = 40.um, k = 10.0
def rest = { double t, double phase -> 6.um + 1.5.um * sin(2 * PI * t - phase) }
domain { size W, W; periodic 'x', 'y' }
fluid { density 1000; dynamicViscosity 1e-3; holdMeanVelocity 0, 0 }
body('a') { shape circle(a); at W / 2 - rest(0, 0), W / 2 }
body('b') { shape circle(a); at W / 2, W / 2 }
body('c') { shape circle(a); at W / 2 + rest(0, PI / 2), W / 2 }
pairForce('left', range: 10.um, between: ['a', 'b']) { pair -> pair.normal * (-k * (pair.gap + 2 * a - rest(pair.time, 0))) }
pairForce('right', range: 10.um, between: ['b', 'c']) { pair -> pair.normal * (-k * (pair.gap + 2 * a - rest(pair.time, PI / 2))) }
resolution { spacing 1.um; refine 3, by: distanceTo('a', 'b', 'c') }
time { end 1 }
expect('advance', 0.17478.um, within: 6.percent) { run -> run.body('b').position.x - W / 2 }
