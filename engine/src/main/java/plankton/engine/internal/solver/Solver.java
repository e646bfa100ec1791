package plankton.engine.internal.solver;

import java.util.List;
import java.util.Map;
import plankton.engine.model.Case;
import plankton.engine.plugin.FlowView;
import plankton.engine.plugin.Load;

/** Advances a case in time. */
public final class Solver implements AutoCloseable {
    private Solver() {}

    public static Solver start(Case c, int threads) {
        throw new UnsupportedOperationException();
    }

    public static Solver restore(Case c, int threads, Map<String, double[]> state) {
        throw new UnsupportedOperationException();
    }

    public Map<String, double[]> save() {
        throw new UnsupportedOperationException();
    }

    public void step(double until) {
        throw new UnsupportedOperationException();
    }

    public double time() {
        throw new UnsupportedOperationException();
    }

    public long steps() {
        throw new UnsupportedOperationException();
    }

    public long products() {
        throw new UnsupportedOperationException();
    }

    public int particles() {
        throw new UnsupportedOperationException();
    }

    public FlowView flow() {
        throw new UnsupportedOperationException();
    }

    public Plan plan() {
        throw new UnsupportedOperationException();
    }

    public Frame frame() {
        throw new UnsupportedOperationException();
    }

    public Map<String, Load> loadShares(String body) {
        throw new UnsupportedOperationException();
    }

    public boolean isSteady(double tolerance) {
        throw new UnsupportedOperationException();
    }

    public List<String> warnings() {
        throw new UnsupportedOperationException();
    }

    public List<String> takeNotices() {
        throw new UnsupportedOperationException();
    }

    public Map<String, Double> stageSeconds() {
        throw new UnsupportedOperationException();
    }

    public double meanDensity() {
        throw new UnsupportedOperationException();
    }

    public double totalMass() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
}
