package plankton.engine.internal.adapt;

import java.util.Arrays;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.Cloud;

/** The sizes for one cloud: the least that the shapes, the flow and the criteria ask for, within the limits of an order. */
final class WantedSizes {
    /** No particle is smaller than this share of the smallest body: enough for gaps of 0.00003 radii. */
    private static final double LEAST = 1e-6;

    /** An estimate on a coarse cloud is rough, so the flow shrinks no particle by more than this factor at once. */
    private static final double MOST_SHRINKING = 3;

    /** A singular flow, as at the end of a moving lid, would ask for ever less. It gets ε over this times the typical size. */
    private static final double SINGULAR = 4;

    /** An earlier particle speaks for the fluid within this many of its spacings. */
    private static final double FLAT = 0.7;

    /** The box is a gap too, but with no body to resolve it from, it gets this many times the particles across. */
    private static final double ACROSS_BOX = 1.5;

    final SizeField field;

    /** The worst wish that the floor has denied: the floor over it, and its place. */
    double shortfall = 1;

    Vec place = Vec.ZERO;

    private final Order order;
    private final Wishes wishes;
    private final double floor;
    private final double floorOfFlow;

    /** @param stretch by how much the wishes are raised */
    WantedSizes(Solids solids, Order order, Wishes wishes, double stretch) {
        this.order = order;
        this.wishes = wishes;
        floor = Math.max(leastSpacing(solids), order.finest());
        floorOfFlow =
                typicalSpacing(solids, order.fineness()) * order.fineness().value() / SINGULAR;
        double across = solids.box.shortest() / (ACROSS_BOX * order.fineness().across());
        double coarsest = Math.max(floor, Math.min(across, order.coarsest()));
        SizeField shapes = new SizeField(solids.box, coarsest);
        field = new SizeField(solids.box, coarsest);
        new FeatureSizes(solids, order.fineness(), leastSpacing(solids), (at, size, slope, flat) -> {
                    shapes.add(at, size, slope, flat);
                    add(at, size, slope, flat);
                })
                .find();
        double[] ofShapes = new double[wishes.ofFlow().length];
        Arrays.setAll(ofShapes, i -> shapes.at(wishes.at().coordinates(i)));
        double restraint = restraint(ofShapes, stretch);
        for (int i = 0; i < ofShapes.length; i++) {
            double size = Math.min(ofFlow(i, restraint), stretch * wishes.ofCriteria()[i]);
            if (size < ofShapes[i]) {
                add(
                        wishes.at().place(i),
                        size,
                        Fineness.STEEPEST,
                        FLAT * wishes.at().size()[i]);
            }
        }
    }

    /** The spacing beside the smallest body. */
    static double typicalSpacing(Solids solids, Fineness fineness) {
        return fineness.atRadius(smallestLength(solids));
    }

    static double leastSpacing(Solids solids) {
        return LEAST * smallestLength(solids);
    }

    private static double smallestLength(Solids solids) {
        return solids.bodies.stream()
                .mapToDouble(body -> FeatureSizes.lengthOf(solids, body))
                .reduce(solids.box.shortest(), Math::min);
    }

    /** By how much the flow's wishes are raised, so that the count grows no more than the order allows. */
    private double restraint(double[] ofShapes, double least) {
        double restraint = least;
        for (int tries = 0; tries < 40 && Double.isFinite(order.growth()); tries++, restraint *= 1.07) {
            double count = 0;
            for (int i = 0; i < ofShapes.length; i++) {
                double size = Math.max(floor, Math.min(ofShapes[i], ofFlow(i, restraint)));
                count += Cloud.volume(wishes.at().size()[i] / size, wishes.at().position().length);
            }
            if (count <= order.growth() * ofShapes.length) {
                break;
            }
        }
        return restraint;
    }

    private double ofFlow(int i, double stretch) {
        double least = Math.max(wishes.at().size()[i] / MOST_SHRINKING, floorOfFlow);
        return Math.max(stretch * wishes.ofFlow()[i], least);
    }

    private void add(Vec at, double size, double slope, double flat) {
        if (floor / size > shortfall) {
            shortfall = floor / size;
            place = at;
        }
        field.add(at, Math.max(size, floor), slope, flat);
    }
}
