package plankton.engine.internal.adapt;

import java.util.Arrays;
import java.util.Optional;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.parallel.Workers;
import plankton.engine.internal.particles.Cloud;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SizeLimits;
import plankton.engine.model.Resolution;

/** Makes a new cloud for an accuracy: from the shapes and gaps, and from what the flow on an earlier cloud asks for. */
public final class Seeder {
    /** Without a stated finest spacing, it is this share of the smallest body: enough for gaps of 0.00003 radii. */
    private static final double FINEST = 1e-6;

    /** An estimate on a coarse cloud is rough, so the flow shrinks no particle by more than this factor at once. */
    private static final double MOST_SHRINKING = 3;

    /** A singular flow, as at the end of a moving lid, would ask for ever less. It gets ε over this times the shapes' size. */
    private static final double SINGULAR = 4;

    /** An earlier particle speaks for the fluid within this many of its spacings. */
    private static final double FLAT = 0.7;

    /** A cloud is renewed if that would lower its error, or its count, to this share. */
    private static final double WORTHWHILE = 0.6;

    private static final int RELAXATIONS = 4;

    private final Solids solids;
    private final Resolution resolution;
    private final double fluidArea;
    private final Workers workers;

    /** Sizes that are wanted at the particles of an earlier cloud, by the flow and by the case's criteria. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Wishes(Cloud at, double[] ofFlow, double[] ofCriteria) {
        public static final Wishes NONE = new Wishes(null, new double[0], new double[0]);
    }

    /**
     * What a cloud is to be.
     *
     * @param most particles
     * @param floorScale what to multiply a stated finest spacing by, for a solve that is only compared with
     */
    public record Order(Fineness fineness, int most, double floorScale) {}

    public record Seeded(Cloud cloud, Attained attained) {}

    /** The sizes for one try, and the worst wish that its floor has denied. */
    private final class Sizes {
        final SizeField field;
        private final double floor;
        double shortfall = 1;
        Vec place = Vec.ZERO;

        Sizes(Fineness fineness, double floor, Wishes wishes, double stretch) {
            this.floor = floor;
            double across = solids.box.shortest() / fineness.across() / 1.5;
            double coarsest =
                    Math.max(floor, Math.min(across, resolution.coarsestLimit().orElse(across)));
            SizeField shapes = new SizeField(solids.box, coarsest);
            field = new SizeField(solids.box, coarsest);
            new FeatureSizes(solids, fineness, leastSpacing(solids), (at, size, slope, flat) -> {
                        shapes.add(at, size, slope, flat);
                        add(at, size, slope, flat);
                    })
                    .find();
            for (int i = 0; i < wishes.ofFlow.length; i++) {
                double own = wishes.at.size()[i];
                double size = Math.max(stretch * wishes.ofFlow[i], own / MOST_SHRINKING);
                double ofShapes = shapes.at(wishes.at.coordinates(i));
                size = Math.max(size, ofShapes * fineness.value() / SINGULAR);
                size = Math.min(size, stretch * wishes.ofCriteria[i]);
                if (size < ofShapes) {
                    add(wishes.at.place(i), size, Fineness.STEEPEST, FLAT * own);
                }
            }
        }

        private void add(Vec at, double size, double slope, double flat) {
            if (floor / size > shortfall) {
                shortfall = floor / size;
                place = at;
            }
            field.add(at, Math.max(size, floor), slope, flat);
        }
    }

    public Seeder(Solids solids, Resolution resolution, double fluidArea, Workers workers) {
        this.solids = solids;
        this.resolution = resolution;
        this.fluidArea = fluidArea;
        this.workers = workers;
    }

    /** The spacing beside the smallest body. */
    public static double typicalSpacing(Solids solids, Fineness fineness) {
        return fineness.atRadius(smallestLength(solids));
    }

    private static double smallestLength(Solids solids) {
        return solids.bodies.stream()
                .mapToDouble(body -> FeatureSizes.lengthOf(solids, body))
                .reduce(solids.box.shortest(), Math::min);
    }

    private static double leastSpacing(Solids solids) {
        return FINEST * smallestLength(solids);
    }

    /** A cloud round the bodies at these poses. If it would have too many particles, all sizes are raised until it has not. */
    public Seeded seed(double[] poses, Order order, Wishes wishes) {
        solids.place(poses);
        Fineness fineness = order.fineness;
        double floor = floor(order);
        for (double stretch = 1; ; stretch *= 1.1) {
            Sizes sizes = new Sizes(fineness, floor, wishes, stretch);
            Optional<Particles> particles = Front.fill(solids, sizes.field, order.most);
            if (particles.isPresent()) {
                double shortfall = fineness.value() / order.fineness.value() * sizes.shortfall;
                Attained.Bound bound = stretch > 1
                        ? Attained.Bound.BUDGET
                        : shortfall > 1 ? Attained.Bound.FINEST : Attained.Bound.NOTHING;
                return new Seeded(
                        relaxed(particles.get(), sizes.field, poses),
                        new Attained(fineness, bound, shortfall, sizes.place));
            }
            // Once all is as coarse as can be, the gaps and corners give way.
            floor *= fineness.value() < Fineness.COARSEST.value() ? 1 : 1.5;
            fineness = new Fineness(Math.min(Fineness.COARSEST.value(), 1.1 * fineness.value()));
        }
    }

    /** Whether a new cloud would be much more accurate, or much smaller, than the one that the wishes were made on. */
    public boolean isWorthwhile(Order order, Wishes wishes, FlowSizes flow) {
        Cloud cloud = wishes.at;
        solids.place(cloud.poses());
        SizeField field = new Sizes(order.fineness, floor(order), wishes, 1).field;
        double[] sizes = new double[cloud.count()];
        Arrays.setAll(sizes, i -> field.at(cloud.coordinates(i)));
        double count = 0;
        int denied = 0;
        for (int i = 0; i < sizes.length; i++) {
            count += Cloud.volume(cloud.size()[i] / sizes[i], solids.box.dimension());
            denied += wishes.ofCriteria[i] < WORTHWHILE * cloud.size()[i] && sizes[i] < 0.8 * cloud.size()[i] ? 1 : 0;
        }
        return count < WORTHWHILE * cloud.count() || flow.errorWith(sizes) < WORTHWHILE || denied > 0;
    }

    private double floor(Order order) {
        return Math.max(leastSpacing(solids), order.floorScale * resolution.finest());
    }

    /** Evens out what the front left, and gives the particles the whole mass of the fluid. */
    private Cloud relaxed(Particles particles, SizeField field, double[] poses) {
        particles.sort(solids.box);
        if (particles.count > 0) {
            scale(particles);
            SizeLimits limits = SizeLimits.of(particles.toCloud(poses));
            new Shifter(new Layout(particles, solids, limits, 1), workers).shift(RELAXATIONS, 1);
        }
        return particles.toCloud(poses);
    }

    private void scale(Particles particles) {
        double factor = Math.sqrt(fluidArea / particles.area());

        Arrays.setAll(particles.size, i -> factor * particles.size[i]);
    }
}
