package plankton.bench;

import plankton.engine.internal.results.RunSummary;

/** A run of Plankton: the cost of its process, and its summary. */
record Outcome(Cost cost, RunSummary summary) {
    RunSummary.Seconds seconds() {
        return summary.seconds();
    }

    double metric(String name) {
        return summary.metric(name);
    }

    int particles() {
        return summary.particles();
    }

    long steps() {
        return summary.steps();
    }

    double time() {
        return summary.time();
    }

    long products() {
        return summary.numerics().products();
    }

    /** The time of all stages of the steps, over the particles and the products. */
    double nanosPerParticleProduct() {
        RunSummary.Seconds seconds = seconds();
        return 1e9
                * (seconds.search() + seconds.assembly() + seconds.advance() + seconds.adapt())
                / particles()
                / (double) products();
    }
}
