package plankton.bench;

import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.results.RunSummary;

/** A run of Plankton: the cost of its process, and its results. */
record Outcome(Cost cost, ResultFolder results) {
    RunSummary summary() {
        return results.summary();
    }

    RunSummary.Seconds seconds() {
        return summary().seconds();
    }

    double metric(String name) {
        return summary().metric(name);
    }

    int particles() {
        return summary().particles();
    }

    long steps() {
        return summary().steps();
    }

    double time() {
        return summary().time();
    }

    long solves() {
        return summary().numerics().solves();
    }

    long iterations() {
        return summary().numerics().iterations();
    }

    /** All of the solve but its output, over the particles and the iterations. */
    double nanosPerParticleIteration() {
        if (iterations() == 0) {
            throw new MeasurementFailed("The run of " + summary().caseName() + " made no iteration.");
        }
        return 1e9 * (seconds().solve() - seconds().output()) / particles() / (double) iterations();
    }
}
