package plankton.engine.internal.adapt;

import java.util.Arrays;
import java.util.Optional;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SizeLimits;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;

/** Makes a new cloud for an accuracy: from the shapes and gaps, and from what the flow on an earlier cloud asks for. */
public final class Seeder {
    /** A cloud is renewed if that would lower its error, or its count, to this share. */
    private static final double WORTHWHILE = 0.6;

    /** By how much the sizes are raised at a time, to fit a budget. */
    private static final double RETREAT = 1.1;

    /** A fit needs its neighbours. */
    private static final int FEWEST = 6;

    private static final int RELAXATIONS = 4;

    private final Solids solids;
    private final double fluidArea;
    private final Workers workers;

    public record Seeded(Cloud cloud, Attained attained) {}

    public Seeder(Solids solids, double fluidArea, Workers workers) {
        this.solids = solids;
        this.fluidArea = fluidArea;
        this.workers = workers;
    }

    /** A cloud round the bodies at these poses. If it would have too many particles, all sizes are raised until it has not. */
    public Seeded seed(double[] poses, Order order, Wishes wishes) {
        solids.place(poses);
        Order tried = order;
        for (double stretch = 1; ; stretch *= RETREAT) {
            WantedSizes sizes = new WantedSizes(solids, tried, wishes, stretch);
            Optional<Particles> particles = Front.fill(solids, sizes.field, order.most());
            if (particles.isPresent()) {
                requireEnough(particles.get(), stretch > 1);
                double shortfall = tried.fineness().value() / order.fineness().value() * sizes.shortfall;
                Attained.Bound bound = stretch > 1
                        ? Attained.Bound.BUDGET
                        : shortfall > 1 ? Attained.Bound.FINEST : Attained.Bound.NOTHING;
                return new Seeded(
                        relaxed(particles.get(), poses), new Attained(tried.fineness(), bound, shortfall, sizes.place));
            }
            tried = tried.coarser(RETREAT, WantedSizes.leastSpacing(solids));
        }
    }

    /** Whether a new cloud would be much more accurate, or much smaller, than the one that the wishes were made on. */
    public boolean isWorthwhile(Order order, Wishes wishes, FlowSizes flow) {
        Cloud cloud = wishes.at();
        solids.place(cloud.poses());
        SizeField field = new WantedSizes(solids, order, wishes, 1).field;
        double[] sizes = new double[cloud.count()];
        Arrays.setAll(sizes, i -> field.at(cloud.coordinates(i)));
        double count = 0;
        int denied = 0;
        for (int i = 0; i < sizes.length; i++) {
            count += Cloud.volume(cloud.size()[i] / sizes[i], solids.box.dimension());
            denied += wishes.ofCriteria()[i] < WORTHWHILE * cloud.size()[i] && sizes[i] < 0.8 * cloud.size()[i] ? 1 : 0;
        }
        return count < WORTHWHILE * cloud.count() || flow.errorWith(sizes) < WORTHWHILE || denied > 0;
    }

    private static void requireEnough(Particles particles, boolean isBudgeted) {
        if (particles.count < FEWEST) {
            throw new InvalidCaseException(new Mistake(
                    "resolution",
                    "",
                    isBudgeted ? "budget" : "finest",
                    "The particles that the case allows are too large to fit between its bodies. "
                            + (isBudgeted ? "Raise the budget." : "Lower finest.")));
        }
    }

    /** Evens out what the front left, and gives the particles the whole mass of the fluid. */
    private Cloud relaxed(Particles particles, double[] poses) {
        particles.sort(solids.box);

        double factor = Math.sqrt(fluidArea / particles.area());
        Arrays.setAll(particles.size, i -> factor * particles.size[i]);
        SizeLimits limits = SizeLimits.of(particles.toCloud(poses));
        new Shifter(new Layout(particles, solids, limits, 1), workers).shift(RELAXATIONS, 1);
        return particles.toCloud(poses);
    }
}
