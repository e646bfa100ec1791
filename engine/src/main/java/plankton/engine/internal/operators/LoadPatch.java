package plankton.engine.internal.operators;

import static plankton.engine.internal.particles.Particles.BLOCK;
import static plankton.engine.internal.particles.Particles.LANES;

import java.util.Arrays;
import plankton.engine.internal.particles.Particles;

/** The load on a run of surface points of one solid, over the density, as a linear function of the state. */
final class LoadPatch {
    /** Each slot has the force in x and y and the torque, for a unit of each of u, v and p. */
    private static final int TERMS = 9;

    int solid;
    int firstPoint;
    int endPoint;

    /** The pressure's force and torque, then the viscous ones. */
    final double[] load = new double[6];

    private int count;
    private int[] slots = new int[0];
    private double[] terms = new double[0];
    /** For each slot, the area of fluid inside the contour that it stands for, and the two moments of that area. */
    private double[] enclosed = new double[0];
    /** Open addressing from a slot to its entry plus one. */
    private int[] table = new int[1024];

    private double armX;
    private double armY;
    private double normalX;
    private double normalY;

    void reset(int owner, int from, int to) {
        solid = owner;
        firstPoint = from;
        endPoint = to;
        Arrays.fill(terms, 0, TERMS * count, 0);
        Arrays.fill(enclosed, 0, 3 * count, 0);
        Arrays.fill(table, 0);
        count = 0;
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
            int entry = entryOf(stencil.slot[k]);
            add(entry, Particles.P, -stencil.residual[k] * normalX, -stencil.residual[k] * normalY);
        }
    }

    /** Adds the traction of a slot's velocity, whose weights in ν times the gradient are gx and gy. */
    void addViscousStress(int slot, double gx, double gy) {
        double normal = gx * normalX + gy * normalY;
        int entry = entryOf(slot);
        add(entry, Particles.U, normal + gx * normalX, gy * normalX);
        add(entry, Particles.V, gx * normalY, normal + gy * normalY);
    }

    /** Lets a particle stand for an area, at an offset from the centroid. */
    void enclose(int particle, double area, double x, double y) {
        int at = 3 * entryOf(particle);
        enclosed[at] += area;
        enclosed[at + 1] += area * x;
        enclosed[at + 2] += area * y;
    }

    /** ∇·σ comes from the particles' own rows, so that it is exactly their acceleration less the body force. */
    void subtractEnclosed(Operators operators, double viscosity) {
        for (int entry = 0, entries = count; entry < entries; entry++) {
            double area = enclosed[3 * entry];
            if (area == 0) {
                continue;
            }
            actAt(enclosed[3 * entry + 1] / area, enclosed[3 * entry + 2] / area, 0, 0);
            RowBlock rows = operators.blockOf(slots[entry]);
            int pressureRow = rows.pressureRow[slots[entry] % BLOCK];
            int velocityRow = rows.velocityRow[slots[entry] % BLOCK];
            double sumX = 0, sumY = 0, sumViscous = 0;
            for (int k = rows.start[velocityRow]; k < rows.start[pressureRow + 1]; k++) {
                int other = entryOf(rows.slot(k));
                if (k >= rows.start[pressureRow]) {
                    add(other, Particles.P, area * rows.gradient(k, 0), area * rows.gradient(k, 1));
                    sumX += area * rows.gradient(k, 0);
                    sumY += area * rows.gradient(k, 1);
                }
                if (k < rows.start[velocityRow + 1]) {
                    addAlongVelocity(other, -area * viscosity * rows.laplacian(k));
                    sumViscous += area * viscosity * rows.laplacian(k);
                }
            }
            add(entry, Particles.P, -sumX, -sumY);
            addAlongVelocity(entry, sumViscous);
        }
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

    /** The load of a further gradient of the pressure, in the lanes of the enclosed particles. */
    void evaluateEnclosed(float[] gradient) {
        Arrays.fill(load, 0);
        for (int k = 0; k < count; k++) {
            if (enclosed[3 * k] != 0) {
                double x = gradient[LANES * slots[k]];
                double y = gradient[LANES * slots[k] + 1];
                load[0] += enclosed[3 * k] * x;
                load[1] += enclosed[3 * k] * y;
                load[2] += enclosed[3 * k + 1] * y - enclosed[3 * k + 2] * x;
            }
        }
    }

    void evaluatePressure(float[] pressure) {
        double x = 0, y = 0, torque = 0;
        for (int k = 0; k < count; k++) {
            double p = pressure[slots[k]];
            x += terms[TERMS * k + 6] * p;
            y += terms[TERMS * k + 7] * p;
            torque += terms[TERMS * k + 8] * p;
        }
        Arrays.fill(load, 0);
        load[0] = x;
        load[1] = y;
        load[2] = torque;
    }

    private void addAlongVelocity(int entry, double multiple) {
        int at = TERMS * entry;
        terms[at] += multiple;
        terms[at + 2] -= armY * multiple;
        terms[at + 4] += multiple;
        terms[at + 5] += armX * multiple;
    }

    /** Adds a force for a unit value of one lane of an entry. */
    private void add(int entry, int lane, double forceX, double forceY) {
        int at = TERMS * entry + 3 * lane;
        terms[at] += forceX;
        terms[at + 1] += forceY;
        terms[at + 2] += armX * forceY - armY * forceX;
    }

    private int entryOf(int slot) {
        int place = placeOf(slot);
        if (table[place] == 0) {
            if (count == slots.length) {
                grow();
                place = placeOf(slot);
            }
            slots[count] = slot;
            table[place] = ++count;
        }
        return table[place] - 1;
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
        enclosed = Arrays.copyOf(enclosed, 3 * slots.length);
        table = new int[4 * slots.length];
        for (int k = 0; k < count; k++) {
            table[placeOf(slots[k])] = k + 1;
        }
    }
}
