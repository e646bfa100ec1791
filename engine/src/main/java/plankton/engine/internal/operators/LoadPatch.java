package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.particles.Particles;

/** The load on a run of surface points or a corner of one solid, over the density, as a linear function of the state. */
final class LoadPatch {
    /** Each slot has the force in x and y and the torque, for a unit of each of u, v and p. */
    private static final int TERMS = 9;

    final Corner corner = new Corner();
    int solid;
    int firstPoint;
    int endPoint;
    /** The pressure's force and torque, then the viscous ones. */
    final double[] load = new double[6];
    /** The viscous force and torque that a unit velocity or spin of the points themselves meets. */
    double resistance;

    double spinResistance;

    private int count;
    private int[] slots = new int[0];
    private double[] terms = new double[0];
    /** Open addressing from a slot to its entry plus one. */
    private int[] table = new int[1024];

    private double armX;
    private double armY;
    private double normalX;
    private double normalY;

    /** Empties the patch, for a run of surface points; an empty run stands for the corner. */
    void reset(int owner, int from, int to) {
        solid = owner;
        firstPoint = from;
        endPoint = to;
        count = 0;
        resistance = 0;
        spinResistance = 0;
        Arrays.fill(table, 0);
    }

    boolean isCorner() {
        return firstPoint == endPoint;
    }

    /** Sets where the next terms act, and the normal times the length of the element there. */
    void actAt(double x, double y, double elementX, double elementY) {
        armX = x;
        armY = y;
        normalX = elementX;
        normalY = elementY;
    }

    /** Adds -p n ds, for a pressure that the stencil interpolates. */
    void addPressure(Stencil stencil) {
        for (int k = 0; k < stencil.count; k++) {
            add(stencil.slot[k], Particles.P, -stencil.residual[k] * normalX, -stencil.residual[k] * normalY);
        }
    }

    /** Adds the traction of a slot's velocity, whose weights in ν times the gradient are gx and gy. */
    void addViscousStress(int slot, double gx, double gy) {
        double normal = gx * normalX + gy * normalY;
        add(slot, Particles.U, normal + gx * normalX, gy * normalX);
        add(slot, Particles.V, gx * normalY, normal + gy * normalY);
    }

    /** Adds a force that is a multiple of a slot's velocity. */
    void addAlongVelocity(int slot, double multiple) {
        add(slot, Particles.U, multiple, 0);
        add(slot, Particles.V, 0, multiple);
    }

    /** Adds a force for a unit value of one lane of a slot. */
    void add(int slot, int lane, double forceX, double forceY) {
        int at = TERMS * entryOf(slot) + 3 * lane;
        terms[at] += forceX;
        terms[at + 1] += forceY;
        terms[at + 2] += armX * forceY - armY * forceX;
    }

    void addResistance(double toUnitSpeed, double x, double y) {
        resistance += toUnitSpeed;
        spinResistance += toUnitSpeed * (x * x + y * y);
    }

    private int entryOf(int slot) {
        int place = placeOf(slot);
        if (table[place] == 0) {
            if (count == slots.length) {
                grow();
                place = placeOf(slot);
            }
            slots[count] = slot;
            Arrays.fill(terms, TERMS * count, TERMS * (count + 1), 0);
            table[place] = ++count;
        }
        return table[place] - 1;
    }

    void evaluate(float[] state) {
        double pressureX = 0, pressureY = 0, pressureTorque = 0, viscousX = 0, viscousY = 0, viscousTorque = 0;
        for (int k = 0; k < count; k++) {
            double u = state[LANES * slots[k] + Particles.U];
            double v = state[LANES * slots[k] + Particles.V];
            double p = state[LANES * slots[k] + Particles.P];
            int at = TERMS * k;
            viscousX += terms[at] * u + terms[at + 3] * v;
            viscousY += terms[at + 1] * u + terms[at + 4] * v;
            viscousTorque += terms[at + 2] * u + terms[at + 5] * v;
            pressureX += terms[at + 6] * p;
            pressureY += terms[at + 7] * p;
            pressureTorque += terms[at + 8] * p;
        }
        load[0] = pressureX;
        load[1] = pressureY;
        load[2] = pressureTorque;
        load[3] = viscousX;
        load[4] = viscousY;
        load[5] = viscousTorque;
    }

    private int placeOf(int slot) {
        int mask = table.length - 1;
        int place = ((slot * 0x9E3779B1) >>> 8) & mask;
        while (table[place] != 0 && slots[table[place] - 1] != slot) {
            place = (place + 1) & mask;
        }
        return place;
    }

    private void grow() {
        slots = Arrays.copyOf(slots, Math.max(256, 2 * count));
        terms = Arrays.copyOf(terms, TERMS * slots.length);
        table = new int[4 * slots.length];
        for (int k = 0; k < count; k++) {
            table[placeOf(slots[k])] = k + 1;
        }
    }
}
