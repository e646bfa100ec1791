package plankton.engine.internal.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Solves exactly with a diagonal matrix plus some further entries, which are summed where they coincide. */
public final class SparseLu {
    private final double[] diagonal;
    /** The place of each unknown in the order of elimination. */
    private final int[] place;

    private final DMatrixSparseTriplet entries;
    private LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors;

    /** @param order the unknowns, such that those which are coupled lie near each other */
    public SparseLu(double[] diagonal, int[] order) {
        this.diagonal = diagonal;
        place = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            place[order[k]] = k;
        }
        entries = new DMatrixSparseTriplet(order.length, order.length, 0);
    }

    public void add(int row, int column, double value) {
        entries.addItem(place[row], place[column], value / diagonal[row]);
    }

    /** Call this after the last {@link #add}. Returns false if the matrix is singular. */
    public boolean factor() {
        if (entries.nz_length == 0) {
            return true;
        }
        for (int k = 0; k < place.length; k++) {
            entries.addItem(k, k, 1);
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        factors = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        return factors.setA(matrix);
    }

    /** Replaces a right-hand side by its solution. */
    public void solve(double[] vector) {
        for (int k = 0; k < place.length; k++) {
            vector[k] /= diagonal[k];
        }
        if (factors != null) {
            DMatrixRMaj right = new DMatrixRMaj(place.length, 1);
            DMatrixRMaj solution = new DMatrixRMaj(place.length, 1);
            for (int k = 0; k < place.length; k++) {
                right.data[place[k]] = vector[k];
            }
            factors.solve(right, solution);
            Arrays.setAll(vector, k -> solution.data[place[k]]);
        }
    }
}
