package plankton.dsl.export;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import plankton.dsl.report.Arcs;
import plankton.dsl.report.Box;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.BodyOutline;
import plankton.engine.internal.results.Frame;

/**
 * The flow of one frame at any place in a window. The velocity is fitted to the particles and to the surface points, so
 * it meets the walls. It is not for several threads.
 */
final class FlowField {
    /** How far an outline may stray from its body, in finest spacings. A closer one makes fits beside it slower. */
    enum Outlines {
        TO_DRAW(4e-3),
        TO_MEASURE(1e-4);

        private final double tolerance;

        Outlines(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    /** How far beyond the window periodic images matter, in coarsest spacings. */
    private static final double MARGIN = 6;

    final Envelope window;
    final Solids solids;

    private final Frame frame;
    private final double[] motions;
    private final Samples samples;

    /** The motions are the u, v and spin of each body in turn. */
    FlowField(Frame frame, List<BodyOutline> bodies, double[] motions, Box box, Envelope window, Outlines outlines) {
        this.frame = frame;
        this.motions = motions;
        this.window = window;
        Envelope region = window.copy();
        region.expandBy(MARGIN * Arrays.stream(frame.spacing()).max().orElseThrow());
        double finest = Arrays.stream(frame.spacing()).min().orElseThrow();
        List<Vec> shifts = box.images(2);
        solids = new Solids(Arcs.restored(bodies, outlines.tolerance * finest), shifts, region);
        samples = new Samples(frame, solids, shifts, region);
    }

    Flow at(double x, double y) {
        Coordinate place = new Coordinate(x, y);
        Solids.Solid solid = solids.at(place);
        return solid == null ? inFluid(place) : inSolid(solid, place);
    }

    private Flow inSolid(Solids.Solid solid, Coordinate place) {
        int first = 3 * solid.index();
        double spin = motions[first + 2];
        return Flow.ofSolid(
                motions[first] - spin * (place.y - solid.centroid().y()),
                motions[first + 1] + spin * (place.x - solid.centroid().x()));
    }

    private Flow inFluid(Coordinate place) {
        Samples.Sight sight = samples.seenFrom(place);
        List<Samples.Sample> all = sight.samples();
        List<Samples.Sample> particles = all.subList(0, sight.particles());
        double[] ofAll = Fit.shares(all, place, sight.radius());
        double[] ofParticles = particles.size() == all.size() ? ofAll : Fit.shares(particles, place, sight.radius());
        return new Flow(
                sum(all, ofAll, frame.u(), frame.surfaces().u()),
                sum(all, ofAll, frame.v(), frame.surfaces().v()),
                sum(particles, ofParticles, frame.pressure(), null),
                sum(particles, ofParticles, frame.vorticity(), null),
                spacingOfNearest(particles, place),
                false);
    }

    private static double sum(List<Samples.Sample> points, double[] shares, double[] ofParticles, double[] ofSurfaces) {
        double sum = points.isEmpty() ? Double.NaN : 0;
        for (int k = 0; k < shares.length; k++) {
            Samples.Sample point = points.get(k);
            sum += shares[k] * (point.isParticle ? ofParticles : ofSurfaces)[point.index];
        }
        return sum;
    }

    /** A size is not a smooth field: a fit could make it negative. */
    private double spacingOfNearest(List<Samples.Sample> particles, Coordinate place) {
        double spacing = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (Samples.Sample particle : particles) {
            double distance = Math.abs(particle.x - place.x) + Math.abs(particle.y - place.y);
            if (distance < least) {
                least = distance;
                spacing = frame.spacing()[particle.index];
            }
        }
        return spacing;
    }
}
