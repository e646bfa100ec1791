package plankton.engine.internal.linear

import plankton.engine.internal.parallel.Workers
import spock.lang.Specification

class LinearSpec extends Specification {
    static final double FALL = 1e-6

    /** Products are rounded to single precision, which the solver's own residual does not see. */
    static final double ROUNDING = 1e-6

    def 'GMRES with multigrid solves #what, in iterations that hardly grow with the size'() {
        when: 'a finer grid has the same wind across the square, and so less across a cell'
        def iterations = [24, 192].collect { int side ->
            def grid = new Grid(side: side, *:traits).tap { wind /= side }
            double[] right = grid.times(grid.field())
            double[] solution = new double[grid.size]
            def done = grid.iterate(Arrays.copyOf(right, right.length), solution, FALL)
            assert Grid.distance(grid.times(solution), right) < (FALL + ROUNDING) * Grid.distance(right, new double[grid.size])
            done.iterations()
        }

        then: 'without a coarse level they would grow eightfold'
        iterations[1] <= 2 * iterations[0]
        iterations[1] <= 25

        where:
        what                                    | traits
        'diffusion'                             | [:]
        'diffusion in a wind'                   | [wind: 48]
        'a short step'                          | [mass: 50]
        'a singular matrix with a slight shift' | [grounded: false, mass: 1e-7]
        'two separate regions'                  | [grounded: false, mass: 1e-5, cut: true]
    }

    def 'GMRES alone finds the solution of a matrix that is not symmetric, through its restarts'() {
        given:
        def grid = new Grid(side: 32, wind: 0.5)
        double[] solution = new double[grid.size]

        when:
        def done = grid.iterate(grid.times(grid.field()), solution, 1e-8, 1000, false)

        then: 'rounding times a condition number of about 100'
        done.iterations() in 50..<1000
        Grid.distance(solution, grid.field()) < 100 * ROUNDING * Grid.distance(grid.field(), new double[grid.size])
    }

    def 'GMRES that is out of time after #most iterations leaves the true residual'() {
        given:
        def grid = new Grid(side: 48, wind: 0.1)
        double[] right = grid.times(grid.field())
        double[] residual = Arrays.copyOf(right, right.length)
        double[] solution = new double[grid.size]
        double size = Grid.distance(right, new double[grid.size])

        when:
        def done = grid.iterate(residual, solution, 1e-12, most, false)
        double[] exact = [right.toList(), grid.times(solution).toList()].transpose().collect { b, product -> b - product }

        then:
        done.iterations() == most
        done.residual() > 100 * ROUNDING * size
        Grid.distance(residual, exact) < ROUNDING * size
        Math.abs(done.residual() - Grid.distance(grid.times(solution), right)) < ROUNDING * size

        where:
        most << [3, 45]
    }

    def 'GMRES takes no iteration for a residual of zero, and does not call a singular matrix solved'() {
        given:
        def gmres = new Gmres(new Workers(1))
        LinearMap same = { float[] given, float[] out -> System.arraycopy(given, 0, out, 0, 8) }
        LinearMap nothing = { float[] given, float[] out -> Arrays.fill(out, 0f) }

        expect:
        gmres.solve(same, same, new double[8], new double[8], 0, 10) == new Gmres.Outcome(0, 0)
        !(gmres.solve(nothing, same, [1] * 8 as double[], new double[8], 0.5, 10).residual() <= 0.5)
    }

    def '1, 2 and 5 threads give the same bits'() {
        given:
        def grid = new Grid(side: 128, wind: 1)

        when:
        def solutions = [1, 2, 5].collect { threads ->
            new double[grid.size].tap { grid.iterate(grid.times(grid.field()), it, FALL, 200, true, threads) }
        }

        then:
        solutions[0].any { it != 0 }
        solutions.every { Arrays.equals(it, solutions[0]) }
    }

    def 'a cycle on three lanes is one on each, and a second cycle improves on it'() {
        given:
        def grid = new Grid(side: 40, mass: 0.1)
        def (one, three) = [1, 4].collect { grid.multigrid(it, new Workers(1)) }
        double[] right = grid.times(grid.field())
        def factors = [1, -2, 0.5]
        right.eachWithIndex { value, i ->
            one.right()[i] = value
            factors.eachWithIndex { factor, lane -> three.right()[4 * i + lane] = factor * value }
        }

        when:
        double[] first = one.cycle().toList().take(grid.size)
        double[] second = one.cycleAgain().toList().take(grid.size)
        float[] lanes = three.cycle()

        then: 'the sums are in another order, on values of up to 6'
        (0..2).every { lane -> (0..<grid.size).every { Math.abs(lanes[4 * it + lane] / factors[lane] - first[it]) < 10 * ROUNDING } }
        Grid.distance(second, grid.field()) < 0.7 * Grid.distance(first, grid.field())
    }

    def 'plain and vector loops give the same bits'() {
        given:
        def random = new Random(7)
        def grid = new Grid(side: 28, wind: 0.3, mass: 0.01)
        def matrix = new SparseMatrix()
        matrix.fill(grid.size, grid.rows(), new Workers(1))
        def (float[] b, float[] x) = [1, 2].collect { (0..<8 * grid.size).collect { random.nextGaussian() } as float[] }

        when:
        def (plain, vector) = [Loops.PLAIN, VectorLoops.instance()].collect { loops ->
            float[] swept = Arrays.copyOf(x, x.length)
            matrix.blocks.each { loops.relaxThree(it, b, swept, swept) }
            [loops.dot(b, x, 16, 4000), (0..<4 * grid.size).findAll { it % 4 < 3 }.collect { swept[it] }]
        }

        then:
        plain[1][0] != x[0]
        vector == plain
    }

    def 'the sparse LU solves with #count entries, some of which coincide, in any order of elimination'() {
        given:
        def random = new Random(count)
        double[] diagonal = (0..<30).collect { 10d**(it % 7 - 3) }
        def entries = (0..<count).collect { [random.nextInt(30), random.nextInt(30), random.nextGaussian()] }
        def exact = (0..<30).collect { random.nextGaussian() }
        double[] vector = (0..<30).collect { diagonal[it] * exact[it] }
        def lu = new SparseLu(diagonal, (0..<30).shuffled(random) as int[])
        (entries + entries.take(5)).each { int row, int column, double value ->
            lu.add(row, column, value * diagonal[row])
            vector[row] += value * diagonal[row] * exact[column]
        }

        when:
        assert lu.factor()
        lu.solve(vector)

        then:
        Grid.distance(vector, exact as double[]) < 1e-10

        where:
        count << [0, 8, 200]
    }

    def 'the sparse LU knows a singular matrix'() {
        given:
        def lu = new SparseLu([2, 2] as double[], [1, 0] as int[])
        lu.add(0, 1, 2)
        lu.add(1, 0, 2)

        expect:
        !lu.factor()
    }
}
