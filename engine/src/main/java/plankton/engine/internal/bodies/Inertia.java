package plankton.engine.internal.bodies;

import java.util.Arrays;
import java.util.List;

/**
 * Turns loads on the bodies into accelerations, with stiff laws treated implicitly.
 *
 * <p>A linearly implicit step of length h for a resistance r and a stiffness k amounts to an explicit one with the
 * added inertia r h + k h². Only what exceeds the body's own inertia is added, so a soft law is integrated at full
 * order, and no balance of forces is ever changed. Inertia added across a gap couples its two bodies; that sparse
 * system is solved by conjugate gradients.
 */
public final class Inertia {
    private static final double TOLERANCE = 1e-10;
    /** A link holds the ids of its bodies, its inertia, and the three levers of each body. */
    private static final int LINK = 9;

    private final List<RigidBody> bodies;
    private final double[] own;
    private final double[] inverseDiagonal;
    private final double[] residual;
    private final double[] direction;
    private final double[] product;
    private double[] links = new double[0];
    private int linkEnd;

    Inertia(List<RigidBody> bodies) {
        this.bodies = bodies;
        own = new double[3 * bodies.size()];
        inverseDiagonal = new double[own.length];
        residual = new double[own.length];
        direction = new double[own.length];
        product = new double[own.length];
        reset(1);
    }

    /** Forgets all added inertia, and gives each body its own over a factor. */
    void reset(double lightness) {
        linkEnd = 0;
        for (int id = 0; id < bodies.size(); id++) {
            RigidBody body = bodies.get(id);
            own[3 * id] = body.translatesFreely ? body.mass() / lightness : Double.POSITIVE_INFINITY;
            own[3 * id + 1] = own[3 * id];
            own[3 * id + 2] = body.spinsFreely ? body.inertia() / lightness : Double.POSITIVE_INFINITY;
        }
    }

    /** Makes the inertia of one of a body's three motions at least this much, and returns the share that is added. */
    double require(RigidBody body, int motion, double inertia) {
        int at = 3 * body.id + motion;
        own[at] = Math.max(own[at], inertia);
        return Double.isInfinite(own[at]) ? 0 : Math.max(0, 1 - (motion == 2 ? body.inertia() : body.mass()) / inertia);
    }

    /** The same for the relative motion of a gap's closest points along (dx, dy). */
    double require(Gap gap, double dx, double dy, double inertia) {
        return link(
                gap,
                dx,
                dy,
                gap.firstArmX * dy - gap.firstArmY * dx,
                gap.secondArmX * dy - gap.secondArmY * dx,
                inertia);
    }

    /** The same for the relative spin of a gap's solids. */
    void requireForSpin(Gap gap, double inertia) {
        link(gap, 0, 0, 1, 1, inertia);
    }

    private double link(Gap gap, double dx, double dy, double firstLever, double secondLever, double inertia) {
        if (links.length == linkEnd) {
            links = Arrays.copyOf(links, 2 * linkEnd + LINK);
        }
        boolean twoBodies = gap.second instanceof RigidBody;
        double sign = twoBodies ? -1 : 0;
        int at = linkEnd;
        links[at] = gap.first.id;
        links[at + 1] = twoBodies ? gap.second.id : gap.first.id;
        links[at + 3] = dx;
        links[at + 4] = dy;
        links[at + 5] = firstLever;
        links[at + 6] = sign * dx;
        links[at + 7] = sign * dy;
        links[at + 8] = sign * secondLever;
        double mobility = 0;
        for (int k = 0; k < 6; k++) {
            mobility += links[at + 3 + k] * links[at + 3 + k] / own[motion(at, k)];
        }
        // A body may be in several gaps at once, so each counts on only a share of its inertia.
        links[at + 2] = inertia - 0.25 / mobility;
        if (links[at + 2] <= 0) {
            return 0;
        }
        linkEnd += LINK;
        return links[at + 2] / inertia;
    }

    /** Solves (inertia) acceleration = load. Prescribed motions get zero. */
    public void accelerate(double[] load, double[] acceleration) {
        if (linkEnd == 0) {
            for (int k = 0; k < own.length; k++) {
                acceleration[k] = load[k] / own[k];
            }
            return;
        }
        invertDiagonal();
        double size = 0;
        for (int k = 0; k < own.length; k++) {
            acceleration[k] = 0;
            residual[k] = load[k];
            direction[k] = load[k] * inverseDiagonal[k];
            size += residual[k] * direction[k];
        }
        double enough = TOLERANCE * TOLERANCE * size;
        for (int iteration = 0; iteration < 2 * own.length + 10 && size > enough; iteration++) {
            double stride = size / multiplyDirection();
            double next = 0;
            for (int k = 0; k < own.length; k++) {
                acceleration[k] += stride * direction[k];
                residual[k] -= stride * product[k];
                next += residual[k] * residual[k] * inverseDiagonal[k];
            }
            for (int k = 0; k < own.length; k++) {
                direction[k] = residual[k] * inverseDiagonal[k] + next / size * direction[k];
            }
            size = next;
        }
    }

    private void invertDiagonal() {
        System.arraycopy(own, 0, inverseDiagonal, 0, own.length);
        for (int at = 0; at < linkEnd; at += LINK) {
            for (int k = 0; k < 6; k++) {
                inverseDiagonal[motion(at, k)] += links[at + 2] * links[at + 3 + k] * links[at + 3 + k];
            }
        }
        for (int k = 0; k < own.length; k++) {
            inverseDiagonal[k] = 1 / inverseDiagonal[k];
        }
    }

    /** Sets product = (inertia) direction, and returns direction . product. */
    private double multiplyDirection() {
        double energy = 0;
        for (int k = 0; k < own.length; k++) {
            product[k] = direction[k] == 0 ? 0 : own[k] * direction[k];
            energy += product[k] * direction[k];
        }
        for (int at = 0; at < linkEnd; at += LINK) {
            double relative = 0;
            for (int k = 0; k < 6; k++) {
                relative += links[at + 3 + k] * direction[motion(at, k)];
            }
            for (int k = 0; k < 6; k++) {
                product[motion(at, k)] += links[at + 2] * relative * links[at + 3 + k];
            }
            energy += links[at + 2] * relative * relative;
        }
        return energy;
    }

    private int motion(int link, int k) {
        return 3 * (int) links[link + k / 3] + k % 3;
    }
}
