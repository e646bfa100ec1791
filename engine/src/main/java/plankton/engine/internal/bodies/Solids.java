package plankton.engine.internal.bodies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plankton.engine.internal.particles.Box;
import plankton.engine.model.Body;
import plankton.engine.model.Boundary;
import plankton.engine.model.Case;
import plankton.engine.model.Side;

/** The bodies and the sides of a case, and the search for those near a point. */
public final class Solids {
    /** Searches reach this many of the case's uniform spacings, if it has a spacing. */
    private static final double SEARCH_SPACINGS = 5;

    public final Box box;
    public final List<RigidBody> bodies = new ArrayList<>();
    public final List<BoxSide> sides = new ArrayList<>();
    /** The bodies, then the sides. */
    public final List<Solid> all = new ArrayList<>();
    /** The largest range that {@link #near} takes. */
    public final double searchRange;

    private final BodyBins bins;
    private double[] placed;

    public Solids(Case c) {
        box = Box.of(c.domain());
        for (Body body : c.bodies()) {
            bodies.add(new RigidBody(bodies.size(), box, body));
        }
        all.addAll(bodies);
        for (Side side : Side.values()) {
            Boundary boundary = c.domain().boundary(side);
            if (!boundary.isPeriodic()) {
                sides.add(new BoxSide(bodies.size() + sides.size(), box, side, boundary));
            }
        }
        all.addAll(sides);
        searchRange = c.resolution().accuracy().isPresent()
                ? ownLength()
                : SEARCH_SPACINGS * c.resolution().spacing();
        bins = new BodyBins(box, bodies, searchRange);
        place(poses());
    }

    /** The radius of the largest body, but no more than the room that the box and the other bodies leave. */
    private double ownLength() {
        double room = Math.min(box.shortest() / 2, Math.sqrt(box.area() / Math.max(1, bodies.size())));
        return Math.min(
                room, bodies.stream().mapToDouble(body -> body.radius).max().orElse(room));
    }

    /** The number of coordinates of one body. Arrays of poses, velocities and loads have these for body after body. */
    public int freedoms() {
        return box.dimension() * (box.dimension() + 1) / 2;
    }

    /** The body that a place in such an array belongs to. */
    public RigidBody bodyAt(int coordinate) {
        return bodies.get(coordinate / freedoms());
    }

    public boolean isFree(int coordinate) {
        return bodyAt(coordinate).isFree(coordinate % freedoms());
    }

    /** How far a unit of a coordinate moves the surface of its body, at most. */
    public double lever(int coordinate) {
        return bodyAt(coordinate).lever(coordinate % freedoms());
    }

    public double[] poses() {
        return coordinates(0);
    }

    public double[] velocities() {
        return coordinates(freedoms());
    }

    /** Moves the bodies, with their outlines. */
    @SuppressWarnings("ReferenceEquality") // Arrays of poses never change.
    public void place(double[] poses) {
        for (int k = 0; k < poses.length; k++) {
            bodyAt(k).setCoordinate(k % freedoms(), poses[k]);
        }
        if (poses != placed) {
            bodies.forEach(RigidBody::turn);
            bins.refresh();
            placed = poses;
        }
    }

    /** Sets what laws and views see. The outlines stay where they were placed, which must be close by. */
    public void show(double[] poses, double[] velocities) {
        for (int k = 0; k < poses.length; k++) {
            bodyAt(k).setCoordinate(k % freedoms(), poses[k]);
            bodyAt(k).setCoordinate(freedoms() + k % freedoms(), velocities[k]);
        }
    }

    /** Gives each solid the fluid's load: that of the pressure on each freedom, and then the viscous one. */
    public void showLoads(double[] loads) {
        for (Solid solid : all) {
            System.arraycopy(loads, 2 * freedoms() * solid.id, solid.pressureLoad, 0, freedoms());
            System.arraycopy(loads, (2 * solid.id + 1) * freedoms(), solid.viscousLoad, 0, freedoms());
        }
    }

    /** All coordinates, with the bodies in their order along the box. Laws couple near ones, so their matrix is then banded. */
    public int[] alongTheBox() {
        int freedoms = freedoms();
        int axis = IntStream.range(0, box.dimension())
                .filter(k -> box.length(k) == box.longest())
                .findFirst()
                .orElse(0);
        return bodies.stream()
                .sorted(Comparator.comparingDouble(body -> box.wrap(axis, body.coordinate(axis))))
                .flatMapToInt(body -> IntStream.range(freedoms * body.id, freedoms * (body.id + 1)))
                .toArray();
    }

    public boolean allAreFixed() {
        return bodies.stream().allMatch(RigidBody::isFixed);
    }

    public void prescribe(double time) {
        for (int id = 0; id < all.size(); id++) {
            all.get(id).prescribe(time);
        }
    }

    public boolean hasFreeOutflow() {
        return sides.stream().anyMatch(BoxSide::isFreeOutflow);
    }

    /** The body, the members of the group or else the side of that name. */
    public List<Solid> named(String name) {
        List<? extends Solid> kind = bodies.stream().anyMatch(body -> body.answersTo(name)) ? bodies : sides;
        List<Solid> found =
                List.copyOf(kind.stream().filter(solid -> solid.answersTo(name)).toList());
        if (found.isEmpty()) {
            String known = all.stream()
                    .map(solid ->
                            solid instanceof RigidBody body ? body.model.group().orElse(body.name()) : solid.name())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new IllegalArgumentException("there is no body, group or side named '" + name + "'"
                    + (known.isEmpty() ? "" : "; the case has " + known));
        }
        return found;
    }

    /** Lists the solids, and their periodic images, whose signed distance from (x, y) is under {@code range}. */
    public void near(double x, double y, double range, NearbySolids out) {
        out.count = 0;
        double px = box.wrapX(x);
        double py = box.wrapY(y);
        for (int entry = bins.first(px, py); entry >= 0; entry = bins.next(entry)) {
            RigidBody body = bins.body(entry);
            double dx = px - bins.centreX(entry);
            double dy = py - bins.centreY(entry);
            double within = body.reach + range;
            if (dx * dx + dy * dy < within * within) {
                out.offer(body, dx, dy, range);
            }
        }
        for (int k = 0; k < sides.size(); k++) {
            BoxSide side = sides.get(k);
            if (side.distance(px, py) < range) {
                out.offer(side, px - side.x, py - side.y, range);
            }
        }
    }

    /** The signed distance to the nearest solid, or {@code range} if that is less. */
    public double clearance(double x, double y, double range, NearbySolids scratch) {
        near(x, y, range, scratch);
        return scratch.count == 0 ? range : scratch.point(scratch.nearest()).distance;
    }

    /** The signed distance to the nearest of some solids, however far they are. */
    public double distanceTo(List<? extends Solid> some, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < some.size(); k++) {
            if (some.get(k) instanceof RigidBody body) {
                least = Math.min(least, distanceTo(body, x, y, least));
            } else {
                least = Math.min(least, ((BoxSide) some.get(k)).distance(x, y));
            }
        }
        return least;
    }

    /** Of a long body, the image with the nearest centroid need not be the nearest: the next ones are tried too. */
    private double distanceTo(RigidBody body, double x, double y, double bound) {
        double dx = box.nearestX(x - body.x);
        double dy = box.nearestY(y - body.y);
        double least = bound;
        for (int image = 0; image < 4; image++) {
            boolean otherX = (image & 1) != 0;
            boolean otherY = (image & 2) != 0;
            if ((otherX && !box.periodicX()) || (otherY && !box.periodicY())) {
                continue;
            }
            double ox = otherX ? dx - Math.copySign(box.width(), dx) : dx;
            double oy = otherY ? dy - Math.copySign(box.height(), dy) : dy;
            double within = least + body.reach;
            if (ox * ox + oy * oy < within * within) {
                least = Math.min(least, body.distance(ox, oy));
            } else if (image == 0) {
                break;
            }
        }
        return least;
    }

    private double[] coordinates(int first) {
        double[] values = new double[freedoms() * bodies.size()];
        Arrays.setAll(values, k -> bodyAt(k).coordinate(first + k % freedoms()));
        return values;
    }
}
