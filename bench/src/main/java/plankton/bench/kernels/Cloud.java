package plankton.bench.kernels;

import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.adapt.Budget;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.stepping.InitialFlow;
import plankton.engine.internal.stepping.Workspace;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Domain;
import plankton.engine.model.Fluid;
import plankton.engine.model.Resolution;
import plankton.engine.model.Time;

/** The uniform particles of a cylinder array, primed and ordered as the solver has them, on one thread. */
public final class Cloud implements AutoCloseable {
    /** The index of the neighbour, and four weights. */
    public static final int BYTES_PER_PAIR = Integer.BYTES + 4 * Float.BYTES;

    final Discretisation space;
    private final Workers workers = new Workers(1);

    public Cloud(int across) {
        Case c = Case.builder("cloud")
                .domain(Domain.of(1, 1).withPeriodicX().withPeriodicY())
                .fluid(Fluid.ofDensity(1).withKinematicViscosity(1))
                .body(Body.of("cylinder", Shape.circle(0.2))
                        .withPosition(Vec.of(0.5, 0.5))
                        .fixed())
                .resolution(Resolution.of(1.0 / across))
                .time(Time.until(1))
                .build();
        Solids solids = new Solids(c);
        Workspace work = new Workspace(c, solids, Budget.of(c, solids), workers);
        work.place(InitialFlow.of(work));
        space = work.space();
    }

    public int particles() {
        return space.layout.particles.count;
    }

    public long pairs() {
        return space.operators().pairs();
    }

    @Override
    public void close() {
        workers.close();
    }
}
