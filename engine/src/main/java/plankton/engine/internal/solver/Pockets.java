package plankton.engine.internal.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plankton.engine.geometry.Contour;
import plankton.engine.geometry.SurfacePoint;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.Gap;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.near.Figure;
import plankton.engine.internal.near.Narrows;
import plankton.engine.internal.near.Obstacle;

/**
 * Finds fluid that is shut in by solids and unresolved gaps, and is squeezed. Neither the particles nor a pair law can
 * carry its flux through those gaps.
 *
 * <p>Solids are the nodes of a graph, and the places where they meet are its edges. Each cycle surrounds a pocket. The
 * flux that must leave it is the sum, round the cycle, of the jumps in the stream functions of the solids' motions.
 */
final class Pockets {
    /** A flux counts above this share of what the solids round the pocket displace. */
    private static final double SQUEEZED = 0.2;
    /** Nor does it count below this share of what they would displace at the typical speed. */
    private static final double AT_REST = 1e-3;
    /** The cosine between the normals of two gaps that are on opposite sides of a body. */
    private static final double OPPOSITE = -0.7;

    private static final int PROFILE_POINTS = 32;
    private static final int CONTOUR_POINTS = 256;

    private final Solids solids;
    private final List<Joint> lasting = new ArrayList<>();
    /** Fluid may pass between the parts of one body, so such a body shuts nothing in for certain. */
    private final boolean[] isInParts;

    /**
     * Where two solids meet or nearly do, as an offset from the centroid of each.
     *
     * @param width not positive if no fluid passes
     */
    record Joint(Solid first, Solid second, Vec firstArm, Vec secondArm, Vec normal, double width) {
        Vec place() {
            return first.position().plus(firstArm);
        }

        Solid beyond(Solid solid) {
            return solid.id == first.id ? second : first;
        }
    }

    /** @param isPlugged whether it is a passage that fixed solids, or one body between them, all but close */
    record Pocket(Joint widest, boolean isPlugged) {}

    /** @param unresolved the width under which a gap between fixed solids has no particles to speak of */
    Pockets(Solids solids, double unresolved) {
        this.solids = solids;
        isInParts = new boolean[solids.all.size()];
        for (RigidBody body : solids.bodies) {
            List<Contour> contours = body.shape.contours();
            isInParts[body.id] = contours.size() > 1
                    && contours.stream().filter(Pockets::isOuter).count() > 1;
        }
        List<Solid> still = new ArrayList<>(
                solids.bodies.stream().filter(RigidBody::isFixed).toList());
        List<Figure> figures = still.stream()
                .map(body -> Figure.of(((RigidBody) body).shape, body.position(), body.angle))
                .toList();
        List<BoxSide> sides =
                solids.sides.stream().filter(side -> !side.isFreeOutflow()).toList();
        still.addAll(sides);
        List<Obstacle> planes = sides.stream()
                .<Obstacle>map(side -> new Obstacle.HalfPlane(side.position(), side.side.inward()))
                .toList();
        for (Narrows narrows : Narrows.among(figures, planes, solids.box.tiling(), unresolved)) {
            Solid second = still.get(narrows.second());
            double width = narrows.place().width();
            // A body covers an unknown part of an inflow's profile.
            if (!(second instanceof BoxSide side) || side.isWall()) {
                addLasting(
                        still.get(narrows.first()),
                        second,
                        narrows.place().middle(),
                        width < 1e-6 * unresolved ? 0 : width);
            }
        }
        for (BoxSide upright : sides) {
            for (BoxSide level : sides) {
                if (upright.normalX != 0 && level.normalY != 0) {
                    addLasting(upright, level, new Vec(upright.x, level.y), 0);
                }
            }
        }
    }

    /** The worst pocket, at the velocities that the solids show. */
    Optional<Pocket> squeezed(List<Gap> unresolved, double time, double speedScale) {
        List<Joint> joints = new ArrayList<>(lasting);
        for (Gap gap : unresolved) {
            Vec middle = new Vec(gap.middleX(), gap.middleY());
            Vec fromSecond = middle.minus(gap.second().position());
            joints.add(new Joint(
                    gap.first,
                    gap.second,
                    middle.minus(gap.first.position()),
                    fromSecond,
                    gap.normal(),
                    Math.max(gap.gap(), Double.MIN_NORMAL)));
        }
        joints.removeIf(joint -> isInParts[joint.first.id] || isInParts[joint.second.id]);
        // Each cycle is then closed by its widest joint.
        joints.sort(Comparator.comparingDouble(Joint::width));
        Map<Solid, List<Joint>> forest = new HashMap<>();
        int[] tree = new int[solids.all.size()];
        Arrays.setAll(tree, id -> id);
        List<Pocket> pockets = new ArrayList<>();
        for (Joint joint : joints) {
            int one = root(tree, joint.first.id);
            int other = root(tree, joint.second.id);
            if (one != other) {
                tree[one] = other;
                forest.computeIfAbsent(joint.first, solid -> new ArrayList<>()).add(joint);
                forest.computeIfAbsent(joint.second, solid -> new ArrayList<>()).add(joint);
            } else if (joint.width > 0 && joint.first.id != joint.second.id) {
                examine(cycle(joint, forest), time, speedScale).ifPresent(pockets::add);
            }
        }
        return pockets.stream().max(Comparator.comparing(Pocket::isPlugged));
    }

    /** From the first solid of a joint across it, and back through the forest. */
    private static List<Joint> cycle(Joint closing, Map<Solid, List<Joint>> forest) {
        Map<Solid, Joint> wayBack = new HashMap<>(Map.of(closing.first, closing));
        Deque<Solid> queue = new ArrayDeque<>(List.of(closing.first));
        while (!wayBack.containsKey(closing.second)) {
            Solid solid = queue.remove();
            for (Joint joint : forest.get(solid)) {
                if (wayBack.putIfAbsent(joint.beyond(solid), joint) == null) {
                    queue.add(joint.beyond(solid));
                }
            }
        }
        List<Joint> cycle = new ArrayList<>(List.of(closing));
        for (Solid at = closing.second;
                at.id != closing.first.id;
                at = wayBack.get(at).beyond(at)) {
            cycle.add(wayBack.get(at));
        }
        return cycle;
    }

    private Optional<Pocket> examine(List<Joint> cycle, double time, double speedScale) {
        double flux = 0;
        double displaced = 0;
        double size = 0;
        List<Vec> towardsMoving = new ArrayList<>();
        Solid from = cycle.get(0).first;
        for (Joint joint : cycle) {
            double jump = stream(joint.first, joint.firstArm, time) - stream(joint.second, joint.secondArm, time);
            flux += from.id == joint.first.id ? jump : -jump;
            from = joint.beyond(from);
            displaced = Math.max(displaced, Math.abs(jump));
            for (Solid solid : List.of(joint.first, joint.second)) {
                if (solid instanceof RigidBody body) {
                    displaced = Math.max(displaced, body.velocity().length() * body.radius);
                    size = Math.max(size, body.radius);
                    if (!body.isFixed()) {
                        towardsMoving.add(solid.id == joint.first.id ? joint.normal : joint.normal.negative());
                    }
                }
            }
        }
        boolean isPlugged = towardsMoving.isEmpty()
                || (towardsMoving.size() == 2 && towardsMoving.get(0).dot(towardsMoving.get(1)) < OPPOSITE);
        return Math.abs(flux) > Math.max(SQUEEZED * displaced, AT_REST * speedScale * size)
                ? Optional.of(new Pocket(cycle.get(0), isPlugged))
                : Optional.empty();
    }

    /** The stream function of a solid's motion, u = (∂ψ/∂y, -∂ψ/∂x), at an offset from its centroid. */
    private static double stream(Solid solid, Vec arm, double time) {
        if (!(solid instanceof BoxSide side)) {
            return solid.velocity().cross(arm).z() - solid.spin * arm.dot(arm) / 2;
        }
        Vec inward = side.side.inward();
        Vec step = arm.minus(inward.multiply(arm.dot(inward))).div(PROFILE_POINTS);
        double stream = 0;
        for (int k = 0; k < PROFILE_POINTS && !side.isWall(); k++) {
            stream += side.slideAt(step.multiply(k + 0.5), time).cross(step).z();
        }
        return stream;
    }

    /** An outer contour runs anticlockwise, so it sweeps a positive area. */
    private static boolean isOuter(Contour contour) {
        SurfacePoint start = new SurfacePoint();
        SurfacePoint point = new SurfacePoint();
        contour.at(0, start);
        double swept = 0;
        for (int k = 0; k < CONTOUR_POINTS; k++) {
            contour.at(contour.length() * (k + 0.5) / CONTOUR_POINTS, point);
            swept += (point.x - start.x) * point.normalX + (point.y - start.y) * point.normalY;
        }
        return swept > 0;
    }

    private void addLasting(Solid first, Solid second, Vec place, double width) {
        lasting.add(new Joint(
                first, second, place.minus(first.position()), place.minus(second.position()), Vec.ZERO, width));
    }

    private static int root(int[] tree, int node) {
        int at = node;
        while (tree[at] != at) {
            tree[at] = tree[tree[at]];
            at = tree[at];
        }
        return at;
    }
}
