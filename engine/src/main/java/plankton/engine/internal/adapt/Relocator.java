package plankton.engine.internal.adapt;

import java.util.Arrays;
import plankton.engine.internal.bodies.NearbySolids;
import plankton.engine.internal.operators.Cell;
import plankton.engine.internal.operators.Layout;
import plankton.engine.internal.particles.Neighbours;
import plankton.engine.internal.particles.Particles;

/**
 * Moves particles from where they are most crowded to the widest voids, which keeps their number.
 *
 * <p>Shifting spreads a shortage by diffusion, so it needs the square of the distance in passes; this takes one. It
 * also empties a gap that closes, and fills one that opens.
 */
final class Relocator {
    /** A particle closer to a solid than this many spacings has no room, and must go. */
    private static final double SQUEEZED = 0.2;
    /** A void must be this many spacings clear of the solids, and of the particles, to take one. */
    private static final double ROOM = 0.35;

    private static final double LARGEST_BLOCKED_RADIUS = 3;

    /** Which particles have jumped since this was last cleared. */
    final boolean[] jumped;

    private final Layout layout;
    private final Particles particles;
    private final double[] markedSize;
    private final Survey survey;
    private final Cell cell;
    private final Neighbours neighbours = new Neighbours();
    private final NearbySolids nearby = new NearbySolids();
    /** Room over mass, for each particle alone and then with those that adjoin it. */
    private final double[] ownRoom;

    private final double[] room;
    private final boolean[] blocked;
    private final long[] order;
    private double voidX;
    private double voidY;

    Relocator(Layout layout, double[] markedSize, Survey survey) {
        this.layout = layout;
        this.markedSize = markedSize;
        this.survey = survey;
        particles = layout.particles;
        cell = new Cell(layout);
        ownRoom = new double[particles.count];
        room = new double[particles.count];
        jumped = new boolean[particles.count];
        blocked = new boolean[particles.count];
        order = new long[particles.count];
    }

    /**
     * Pairs crowds with voids whose room differs by more than a ratio, and returns how many particles moved.
     *
     * @param carried values that a particle takes over from its new neighbour
     */
    int relocate(double ratio, double[] carried) {
        int candidates = rank(ratio);
        Arrays.fill(blocked, false);
        int moved = 0;
        int high = candidates - 1;
        for (int low = 0; low < high; low++) {
            int leaver = (int) order[low];
            if (blocked[leaver] && room[leaver] > 0) {
                continue;
            }
            while (high > low && (blocked[(int) order[high]] || !findVoid((int) order[high], room[leaver] == 0))) {
                high--;
            }
            int host = (int) order[high];
            if (high == low || room[host] < ratio * room[leaver]) {
                break;
            }
            block(particles.x[leaver], particles.y[leaver], leaver, 1.3);
            block(voidX, voidY, host, 1.1);
            particles.x[leaver] = layout.solids.box.wrapX(voidX);
            particles.y[leaver] = layout.solids.box.wrapY(voidY);
            particles.size[leaver] = particles.size[host];
            markedSize[leaver] = markedSize[host];
            carried[leaver] = carried[host];
            blocked[host] = true;
            jumped[leaver] = true;
            moved++;
        }
        return moved;
    }

    /** Sorts by room those particles that could have a partner, and returns their number. */
    private int rank(double ratio) {
        for (int i = 0; i < particles.count; i++) {
            ownRoom[i] = survey.area[i] / (particles.size[i] * particles.size[i]);
        }
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < particles.count; i++) {
            boolean squeezed = survey.clearance[i] < SQUEEZED * particles.size[i];
            room[i] = squeezed ? 0 : 0.2 * ownRoom[i] + 0.8 * survey.meanAround(i, ownRoom);
            least = room[i] < least ? room[i] : least;
            most = room[i] > most ? room[i] : most;
        }
        int count = 0;
        for (int i = 0; i < particles.count; i++) {
            if (room[i] * ratio <= most || room[i] >= least * ratio) {
                order[count++] = ((long) Float.floatToIntBits((float) room[i]) << 32) | i;
            }
        }
        Arrays.sort(order, 0, count);
        return count;
    }

    /** Looks for the furthest corner of a particle's cell that is clear of the solids. */
    private boolean findVoid(int host, boolean needed) {
        if (room[host] < 1 && !needed) {
            return false;
        }
        cell.of(host);
        double size = particles.size[host];
        double best = ROOM * ROOM * size * size;
        boolean found = false;
        for (int k = 0; k < cell.vertices(); k++) {
            // A corner on a wall stands for the void between it and the particle.
            for (double share = 1; share > 0.5; share -= 0.2) {
                double dx = share * cell.vertexX(k);
                double dy = share * cell.vertexY(k);
                double x = particles.x[host] + dx;
                double y = particles.y[host] + dy;
                if (dx * dx + dy * dy > best && layout.solids.clearance(x, y, size, nearby) >= ROOM * size) {
                    best = dx * dx + dy * dy;
                    voidX = x;
                    voidY = y;
                    found = true;
                }
            }
        }
        return found;
    }

    /** One move mends the area that has one particle too many or too few: no other may happen there this round. */
    private void block(double x, double y, int centre, double leastRadius) {
        double spacing = particles.size[centre] * Math.sqrt(Math.max(room[centre], 0.5));
        double radius = Math.min(LARGEST_BLOCKED_RADIUS, 0.85 / Math.sqrt(Math.abs(room[centre] - 1) + 1e-9));
        layout.grid.gather(x, y, spacing * Math.max(leastRadius, radius), neighbours);
        for (int k = 0; k < neighbours.count; k++) {
            blocked[neighbours.index[k]] = true;
        }
    }
}
