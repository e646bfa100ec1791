package plankton.engine.internal.solver

import groovy.transform.CompileStatic
import spock.lang.Specification

class IntegratorSpec extends Specification {
    def '#method.label() has order #order on an equation that is nonlinear and depends on time'() {
        given: "y' = -2 t y², which 1 / (1 + t²) solves"
        def errors = [32, 64].collect { steps ->
            def equation = new Pair({ double t, double[] y -> [-2 * t * y[0] * y[0], 0] as double[] })
            steps.times { method.step(equation, 2d * it / steps, 2d / steps) }
            Math.abs(equation.state[0] - 0.2)
        }

        expect:
        Math.abs(Math.log(errors[0] / errors[1]) / Math.log(2) - order) < 0.2

        where:
        method                  | order
        RungeKutta.MIDPOINT     | 2
        RungeKutta.FOURTH_ORDER | 4
        Chebyshev.reaching(1)   | 2
        Chebyshev.reaching(500) | 2
    }

    def 'Runge-Kutta 4 is stable in the left half of the disk that it claims'() {
        expect:
        [1..10, 0..45].combinations().every { ring, ray ->
            double radius = RungeKutta.FOURTH_ORDER_RADIUS * ring / 10
            growth(RungeKutta.FOURTH_ORDER, -radius * Math.sin(Math.PI * ray / 90), radius * Math.cos(Math.PI * ray / 90)) <= 1
        }
    }

    def 'the Chebyshev method for a reach of #reach is stable that far, and on the circle of damped sound'() {
        given:
        def method = Chebyshev.reaching(reach)
        double circle = Substeps.SOUND_CIRCLE

        expect:
        method.reach() >= reach
        (1..200).every { growth(method, -method.reach() * it / 200, 0) <= 1 }
        (1..40).every { growth(method, circle * (Math.cos(Math.PI * it / 40) - 1), circle * Math.sin(Math.PI * it / 40)) <= 1 }

        where:
        reach << [1, 12, 40, 300, 2000, Chebyshev.longestReach()]
    }

    def 'substeps are stable for damped sound of every wavelength, at c dx / ν = #soundSpeed'() {
        given: 'λ² + ν k² λ + c² k² = 0, with ν = 1 and k up to 1'
        def spectrum = new Substeps.Spectrum(1, 0, soundSpeed, soundSpeed * soundSpeed)
        def substeps = Substeps.cheapest(1000, 1000, spectrum, 1)
        double h = 1000d / substeps.count()

        expect:
        (1..50).every {
            double k = it / 50d
            double discriminant = k**4 / 4 - (soundSpeed * k)**2
            double real = -k * k / 2 - Math.sqrt(Math.max(0d, discriminant))
            growth(substeps.integrator(), h * real, h * Math.sqrt(Math.max(0d, -discriminant))) <= 1
        }

        where:
        soundSpeed << [0.01d, 0.1d, 0.3d, 0.5d, 1d, 10d]
    }

    /** The factor by which one step of y' = (real + i imaginary) y changes |y|. */
    @CompileStatic
    private static double growth(Integrator method, double real, double imaginary) {
        def equation = new Pair({ double t, double[] y -> [real * y[0] - imaginary * y[1], imaginary * y[0] + real * y[1]] as double[] })
        method.step(equation, 0, 1)
        Math.hypot(equation.state[0], equation.state[1])
    }

    /** Two equations, which start from (1, 0). */
    @CompileStatic
    private static class Pair implements Integrator.Equations {
        final double[] state = [1, 0]
        private final double[] trial = [1, 0]
        private final double[][] registers = new double[Integrator.REGISTERS][2]
        private final Closure<double[]> slope

        Pair(Closure<double[]> slope) {
            this.slope = slope
        }

        @Override
        void rates(double time, int into) {
            registers[into] = slope.call(time, trial)
        }

        @Override
        void combine(int into, double a, int first, double b, int second, double c, int third, double d, int fourth) {
            for (int k = 0; k < 2; k++) {
                registers[into][k] = a * registers[first][k] + b * registers[second][k] + c * registers[third][k] + d * registers[fourth][k]
                trial[k] = state[k] + registers[into][k]
            }
        }

        @Override
        void commit(int increment) {
            for (int k = 0; k < 2; k++) {
                state[k] += registers[increment][k]
                trial[k] = state[k]
            }
        }
    }
}
