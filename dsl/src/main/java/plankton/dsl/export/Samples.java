package plankton.dsl.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.results.Frame;

/** The particles and surface points of a frame. It finds those that a place can see, however their sizes differ. */
final class Samples {
    /** How many particles a fit takes: about three for each term of a quadratic. */
    private static final int PARTICLES = 16;

    private static final double GROWTH = 1.3;

    /** Where solids hide particles, the radius may grow this many times. */
    private static final int MOST_GROWTHS = 5;

    /** A place on a curved surface would see none of it, so it looks from this share of the radius further out. */
    private static final double LIFT = 0.1;

    /** The line of sight to a surface point stops this share short of it. */
    private static final double SHORT = 0.02;

    /** A particle or a surface point, or a periodic image of one, with its index in the frame. */
    @SuppressWarnings("serial")
    static final class Sample extends Coordinate {
        final int index;
        final boolean isParticle;

        Sample(double x, double y, int index, boolean isParticle) {
            super(x, y);
            this.index = index;
            this.isParticle = isParticle;
        }
    }

    /** The samples in sight of a place, the particles first. */
    record Sight(List<Sample> samples, int particles, double radius) {}

    private final STRtree tree = new STRtree();
    private final Solids solids;
    private final int wanted;

    /** Where the search starts. Places come in order, so the last radius is a good guess; it changes no result. */
    private double guess;

    /** Of the images, only those in the region are kept. */
    Samples(Frame frame, Solids solids, List<Vec> shifts, Envelope region) {
        this.solids = solids;
        for (Vec shift : shifts) {
            add(frame.x(), frame.y(), true, shift, region);
            add(frame.surfaces().x(), frame.surfaces().y(), false, shift, region);
        }
        wanted = Math.min(PARTICLES, frame.x().length - 1);
        guess = frame.spacing()[0];
    }

    private void add(double[] x, double[] y, boolean areParticles, Vec shift, Envelope region) {
        for (int i = 0; i < x.length; i++) {
            Sample sample = new Sample(x[i] + shift.x(), y[i] + shift.y(), i, areParticles);
            if (shift.length() == 0 || region.contains(sample)) {
                tree.insert(new Envelope(sample), sample);
            }
        }
    }

    /** The radius is the distance of the first particle that is left out, and so changes continuously with the place. */
    Sight seenFrom(Coordinate place) {
        Sight sight = null;
        for (double radius = guess; sight == null || sight.particles < wanted; radius *= GROWTH) {
            sight = nearest(within(place, radius), place, radius, true);
        }
        guess = sight.radius > 0 ? 1.1 * sight.radius : guess;
        if (solids.edgesIn(around(place, sight.radius)).isEmpty()) {
            return sight;
        }
        Coordinate eye = eye(place, LIFT * sight.radius);
        double radius = sight.radius;
        for (int growth = 1; ; growth++) {
            radius *= GROWTH;
            List<LineSegment> edges = solids.edgesIn(around(place, radius));
            List<Sample> seen = within(place, radius);
            seen.removeIf(sample -> isHidden(sample, eye, edges));
            sight = nearest(seen, place, radius, growth < MOST_GROWTHS);
            if (sight != null) {
                return sight;
            }
        }
    }

    private List<Sample> within(Coordinate place, double radius) {
        List<Sample> found = new ArrayList<>();
        tree.query(around(place, radius), item -> {
            if (distance(place, (Sample) item) < radius) {
                found.add((Sample) item);
            }
        });
        return found;
    }

    /** The wanted particles and the surface points among them. If there are too few: null if strict, or else all. */
    private Sight nearest(List<Sample> samples, Coordinate place, double searched, boolean strict) {
        double[] distances = new double[samples.size()];
        int count = 0;
        for (Sample sample : samples) {
            if (sample.isParticle) {
                distances[count++] = distance(place, sample);
            }
        }
        if (count <= wanted && strict) {
            return null;
        }
        Arrays.sort(distances, 0, count);
        double radius = count > wanted ? distances[wanted] : searched;
        List<Sample> kept = new ArrayList<>();
        int particles = 0;
        for (Sample sample : samples) {
            if (distance(place, sample) <= radius) {
                kept.add(sample.isParticle ? particles++ : kept.size(), sample);
            }
        }
        return new Sight(kept, particles, radius);
    }

    private static boolean isHidden(Sample sample, Coordinate eye, List<LineSegment> edges) {
        double share = sample.isParticle ? 0 : SHORT;
        return !Solids.isClear(
                eye, sample.x + share * (eye.x - sample.x), sample.y + share * (eye.y - sample.y), edges);
    }

    /** The place, moved away from the nearest surface until it is the lift from it, or as far as a gap allows. */
    private Coordinate eye(Coordinate place, double lift) {
        List<LineSegment> edges = solids.edgesIn(around(place, lift));
        LineSegment nearest = null;
        double clearance = lift;
        for (LineSegment edge : edges) {
            if (edge.distance(place) < clearance) {
                nearest = edge;
                clearance = edge.distance(place);
            }
        }
        if (nearest == null) {
            return place;
        }
        double skin = 1e-6 * lift;
        Coordinate foot = nearest.closestPoint(place);
        Vec out = clearance > skin
                ? Vec.of(place.x - foot.x, place.y - foot.y).unit()
                : Vec.of(nearest.p1.y - nearest.p0.y, nearest.p0.x - nearest.p1.x)
                        .unit();
        Coordinate start = new Coordinate(place.x + 2 * skin * out.x(), place.y + 2 * skin * out.y());
        for (double step = lift - clearance; step > skin; step /= 2) {
            if (Solids.isClear(start, start.x + step * out.x(), start.y + step * out.y(), edges)) {
                return new Coordinate(start.x + step * out.x(), start.y + step * out.y());
            }
        }
        return start;
    }

    private static double distance(Coordinate one, Coordinate other) {
        return Math.sqrt((one.x - other.x) * (one.x - other.x) + (one.y - other.y) * (one.y - other.y));
    }

    private static Envelope around(Coordinate place, double radius) {
        return new Envelope(place.x - radius, place.x + radius, place.y - radius, place.y + radius);
    }
}
