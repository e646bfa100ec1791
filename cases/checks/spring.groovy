// A disk on a spring rings down in a round cell. Right values from the exact unsteady Stokes solution, in Bessel functions:
// angular frequency 6.8866 rad/s, decay rate 0.27184 1/s. They cannot depend on how long the run is.
domain { size 0.064, 0.064; origin(-0.032, -0.032) }
fluid { density 1000; kinematicViscosity 1e-5 }
body('cell') { shape rectangle(0.07, 0.07) - circle(0.03); fixed() }
body('disk') { shape circle(0.01); at 0.2.mm, 0; density 5000 }
force('spring', on: 'disk') { body, t -> body.position * -100 }
resolution { spacing param('dx', 1.5.mm) }
time { end param('end', 20.0) }
output { sample 0.02 }
metric('x') { run -> run.body('disk').position.x }

// The frequency and the decay rate, from the zeros of x between 1 and 8 s and the areas of x between them.
def lobes = { run ->
    def history = run.history('x'), t = history.times, x = history.values
    def zeros = [], areas = [], sum = 0
    for (int i = 1; i < history.size(); i++) {
        if (t[i] > 1 && t[i] < 8) {
            sum += abs(x[i]) * (t[i] - t[i - 1])
            if (x[i] * x[i - 1] < 0) {
                zeros << t[i] - x[i] * (t[i] - t[i - 1]) / (x[i] - x[i - 1])
                areas << sum
                sum = 0
            }
        }
    }
    zeros.size() < 4 ? [0, 0] : [PI * (zeros.size() - 1) / (zeros[-1] - zeros[0]), log(areas[1] / areas[-1]) / (zeros[-1] - zeros[1])]
}
expect('frequency', 6.8866, within: 3.percent) { run -> lobes(run)[0] }
expect('decay', 0.27184, within: 15.percent) { run -> lobes(run)[1] }
