package plankton.engine.internal.linear

import groovy.transform.CompileStatic
import plankton.engine.internal.parallel.Workers

/** Diffusion on a square of nodes, with a wind along x. A cut across it leaves two halves that know nothing of each other. */
@CompileStatic
class Grid {
    int side
    double mass
    double wind
    boolean grounded = true
    boolean cut

    int getSize() {
        side * side
    }

    SparseMatrix.Source rows() {
        { int i, SparseMatrix.Block row, int worker ->
            row.addMass((float) mass)
            for (int way = 0; way < 4; way++) {
                int j = neighbour(i, way)
                if (j >= 0) {
                    row.link(j, (float) conductance(way))
                } else if (grounded) {
                    row.addSink((float) conductance(way))
                }
            }
        } as SparseMatrix.Source
    }

    double[] times(double[] x) {
        double[] product = new double[size]
        for (int i = 0; i < product.length; i++) {
            product[i] = mass * x[i]
            for (int way = 0; way < 4; way++) {
                int j = neighbour(i, way)
                product[i] += conductance(way) * (j >= 0 ? x[i] - x[j] : grounded ? x[i] : 0d)
            }
        }
        product
    }

    /** Smooth and rough at once, with a mean of about zero. */
    double[] field() {
        def random = new Random(side)
        double[] x = new double[size]
        for (int i = 0; i < x.length; i++) {
            x[i] = 3 * Math.cos(Math.PI * (i % side + 0.5d) / side) + random.nextGaussian()
        }
        x
    }

    Multigrid multigrid(int lanes, Workers workers) {
        def coarsening = new Coarsening(workers)
        coarsening.build(size, rows())
        def multigrid = new Multigrid(coarsening, lanes, workers)
        multigrid.setUp(size, rows())
        multigrid
    }

    /** Runs GMRES from zero. It leaves its residual in place of the right-hand side. */
    Gmres.Outcome iterate(double[] right, double[] solution, double share, int most = 200, boolean preconditioned = true, int threads = 1) {
        new Workers(threads).withCloseable { Workers workers ->
            Multigrid cycles = multigrid(1, workers)
            LinearMap inverse = { float[] given, float[] out ->
                System.arraycopy(given, 0, cycles.right(), 0, size)
                System.arraycopy(preconditioned ? cycles.cycle() : given, 0, out, 0, size)
            }
            LinearMap matrix = { float[] given, float[] out -> multiply(given, out) }
            new Gmres(workers).solve(matrix, inverse, right, solution, share * distance(right, new double[size]), most)
        }
    }

    static double distance(double[] one, double[] other) {
        double sum = 0
        for (int i = 0; i < one.length; i++) {
            sum += (one[i] - other[i]) * (one[i] - other[i])
        }
        Math.sqrt(sum)
    }

    private void multiply(float[] given, float[] out) {
        double[] x = new double[size]
        for (int i = 0; i < x.length; i++) {
            x[i] = given[i]
        }
        double[] product = times(x)
        for (int i = 0; i < x.length; i++) {
            out[i] = (float) product[i]
        }
    }

    private double conductance(int way) {
        way == 0 ? 1 + wind : 1d
    }

    /** To the left, to the right, below and above; negative beyond an edge or the cut. */
    private int neighbour(int i, int way) {
        if (way < 2) {
            int column = i % side + 2 * way - 1
            return column >= 0 && column < side ? i + 2 * way - 1 : -1
        }
        int j = way == 2 ? i - side : i + side
        j >= size || (cut && (2 * i < size) != (2 * j < size)) ? -1 : j
    }
}
