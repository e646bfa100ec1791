package plankton.engine.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/** Checks that walls move along themselves, and that what flows in can flow out. */
final class BoundaryChecks {
    /** The shares of the end time at which values that vary are tried; uneven, so that no period hides from them. */
    private static final double[] MOMENTS = {0, 0.0137, 0.382, 0.707, 1};

    private static final int POINTS_ACROSS = 500;

    /** Above the error of the midpoint rule on a profile with a jump in it. */
    private static final double FLUX_TOLERANCE = 0.005;

    private final Mistakes mistakes;
    private final Domain domain;
    private final double end;
    private final List<Body> bodies;

    BoundaryChecks(Mistakes mistakes, Domain domain, double end, List<Body> bodies) {
        this.mistakes = mistakes;
        this.domain = domain;
        this.end = end;
        this.bodies = bodies;
    }

    void check() {
        Map<Side, double[]> inward = new LinkedHashMap<>();
        boolean free = false;
        boolean sound = true;
        for (Side side : Side.values()) {
            Boundary boundary = domain.boundary(side);
            if (boundary.isPeriodic() && !boundary.equals(domain.boundary(side.opposite()))) {
                at(side.opposite())
                        .fail("The " + side.label() + " side is periodic, so the "
                                + side.opposite().label() + " side cannot be a wall or open.");
                sound = false;
            } else if (boundary.isWall()) {
                checkWall(side, boundary.imposed().orElseThrow());
            } else if (boundary.imposed().isPresent()) {
                sound &= mistakes.passes(
                        () -> inward.put(side, fluxes(side, boundary.imposed().get(), boundary.inwardSense())));
            }
            free |= boundary.isFree();
        }
        if (sound && !free && !inward.isEmpty()) {
            checkBalance(inward);
        }
    }

    private Mistakes.At at(Side side) {
        return mistakes.at("domain", side.label(), word(side));
    }

    private String word(Side side) {
        return domain.boundary(side).kind();
    }

    private void checkWall(Side side, Profile sliding) {
        String what = "The velocity of the " + side.label() + " wall";
        for (double moment : MOMENTS) {
            double t = moment * end;
            Vec velocity = at(side).vectorFrom(what, () -> sliding.at(domain.pointOn(side, 0.5), 0.5, Vec.ZERO, t))
                    .orElse(null);
            if (velocity == null) {
                return;
            }
            if (Math.abs(velocity.dot(side.inward())) > 1e-9 * velocity.length()) {
                at(side).fail(what + " is " + Words.point(velocity) + when(t) + ", but a wall can only slide along"
                        + " itself. For flow through the side, use inflow or outflow.");
                return;
            }
        }
    }

    /** The volume that enters per second and depth at each moment. The sense is 1 for an inflow, else -1. */
    private double[] fluxes(Side side, Profile profile, int sense) {
        String what = "The profile of the " + word(side) + " on the " + side.label();
        Vec direction = side.inward().multiply(sense);
        List<Solid> covers = bodies.stream()
                .filter(Body::isFixed)
                .map(body -> Solid.of(body).movedTo(domain.wrapped(body.position())))
                .filter(solid -> solid.clearance(domain, side) <= 0)
                .toList();
        double[] fluxes = new double[MOMENTS.length];
        for (int i = 0; i < POINTS_ACROSS; i++) {
            double across = (i + 0.5) / POINTS_ACROSS;
            Vec point = domain.pointOn(side, across);
            if (covers.stream().anyMatch(solid -> solid.distance(point) <= 1e-9 * domain.lengthOf(side))) {
                continue;
            }
            for (int m = 0; m < MOMENTS.length; m++) {
                double t = MOMENTS[m] * end;
                Optional<Vec> velocity = at(side).vectorFrom(what, () -> profile.at(point, across, direction, t));
                if (velocity.isEmpty()) {
                    return fluxes;
                }
                fluxes[m] += velocity.get().dot(side.inward()) * domain.lengthOf(side) / POINTS_ACROSS;
            }
        }
        return fluxes;
    }

    private void checkBalance(Map<Side, double[]> inward) {
        double scale = 0;
        for (double[] fluxes : inward.values()) {
            scale = Math.max(scale, Arrays.stream(fluxes).map(Math::abs).max().orElseThrow());
        }
        for (int m = 0; m < MOMENTS.length; m++) {
            double net = 0;
            StringJoiner account = new StringJoiner(", ");
            for (Map.Entry<Side, double[]> side : inward.entrySet()) {
                double flux = side.getValue()[m];
                net += flux;
                account.add(Words.number(Math.abs(flux), 3) + " m^2/s " + (flux < 0 ? "leaves" : "enters") + " on the "
                        + side.getKey().label());
            }
            if (Math.abs(net) > FLUX_TOLERANCE * scale) {
                reportImbalance(List.copyOf(inward.keySet()), account + when(MOMENTS[m] * end));
                return;
            }
        }
    }

    private void reportImbalance(List<Side> open, String account) {
        Side last = open.get(open.size() - 1);
        String side = "The " + word(last) + " on the " + last.label();
        if (open.stream().allMatch(each -> word(each).equals("inflow"))) {
            at(last).fail(side + " has no way out: " + account + ". Make another side an outflow.");
        } else if (open.stream().allMatch(each -> word(each).equals("outflow"))) {
            at(last).fail(side + " has nothing to feed it: " + account + ". Make another side an inflow.");
        } else {
            at(last).fail("The prescribed fluxes do not balance: " + account
                    + ". Make them equal, or leave the profile off an outflow so that it is free.");
        }
    }

    private static String when(double t) {
        return t == 0 ? "" : " at t = " + Words.number(t) + " s";
    }
}
