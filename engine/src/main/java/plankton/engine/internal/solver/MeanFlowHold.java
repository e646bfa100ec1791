package plankton.engine.internal.solver;

import static plankton.engine.internal.particles.Particles.LANES;

import java.util.List;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.operators.Discretisation;
import plankton.engine.internal.operators.Quadrature;
import plankton.engine.internal.particles.Box;
import plankton.engine.internal.particles.Particles;

/** The uniform pressure gradient that holds the mean velocity of the whole box, along its periodic directions. */
final class MeanFlowHold {
    private final Discretisation space;
    private final Particles particles;
    private final List<RigidBody> bodies;
    private final double density;
    private final boolean[] held;
    private final double[] wantedFlow;
    private final double[] wantedRate = new double[2];
    /** Minus the pressure gradient, over the density. */
    private final double[] push = new double[2];
    /** For a unit push along each axis: the loads on the bodies, and the accelerations that these cause. */
    private final double[][] unitLoads;

    private final double[][] unitAccelerations;
    /** The rate of change of the fluid's flow that a unit push causes. */
    private double fluidResponse;

    private double lightness = 1;

    MeanFlowHold(Vec mean, Discretisation space, double density) {
        this.space = space;
        this.density = density;
        particles = space.layout.particles;
        bodies = space.layout.solids.bodies;
        Box box = space.layout.solids.box;
        held = new boolean[] {box.periodicX(), box.periodicY()};
        wantedFlow = new double[] {mean.x() * box.area(), mean.y() * box.area()};
        unitLoads = new double[2][3 * bodies.size()];
        unitAccelerations = new double[2][3 * bodies.size()];
        for (RigidBody body : bodies) {
            unitLoads[0][3 * body.id] = density * body.area();
            unitLoads[1][3 * body.id + 1] = density * body.area();
        }
    }

    /** Gives the fluid and the free bodies the impulse that starts the mean flow. */
    void start() {
        space.stateAt(0);
        measureFluidResponse();
        for (int axis = 0; axis < 2; axis++) {
            double impulse = held[axis] ? (wantedFlow[axis] - flow(axis)) / response(axis) : 0;
            for (int i = 0; i < particles.count; i++) {
                particles.fields[LANES * i + axis] += impulse;
            }
            for (RigidBody body : bodies) {
                double gain = impulse * unitAccelerations[axis][3 * body.id + axis];
                body.setCoordinate(3 + axis, body.coordinate(3 + axis) + gain);
            }
        }
    }

    /** Plans to make up, over one step, what the mean has drifted by and what prescribed bodies will add to it. */
    void aim(double time, double step, double lightness) {
        this.lightness = lightness;
        measureFluidResponse();
        space.layout.solids.prescribe(time + step);
        for (int axis = 0; axis < 2; axis++) {
            wantedRate[axis] = (wantedFlow[axis] - flow(axis)) / step;
        }
        space.layout.solids.prescribe(time);
    }

    /** Adds the push to the rates of the particles, and to the accelerations of the free bodies. */
    void apply(float[] rates, double[] accelerations) {
        Quadrature quadrature = space.quadrature();
        float[] mobility = space.operators().mobility;
        double rateX = 0;
        double rateY = 0;
        for (int i = 0; i < particles.count; i++) {
            rateX += quadrature.weight(i) * rates[LANES * i + Particles.U];
            rateY += quadrature.weight(i) * rates[LANES * i + Particles.V];
        }
        for (int id = 0; id < bodies.size(); id++) {
            rateX += bodies.get(id).area() * accelerations[3 * id];
            rateY += bodies.get(id).area() * accelerations[3 * id + 1];
        }
        push[0] = held[0] ? (wantedRate[0] - rateX) / response(0) : 0;
        push[1] = held[1] ? (wantedRate[1] - rateY) / response(1) : 0;
        float pushX = (float) (lightness * push[0]);
        float pushY = (float) (lightness * push[1]);
        for (int i = 0; i < particles.count; i++) {
            rates[LANES * i + Particles.U] += mobility[i] * pushX;
            rates[LANES * i + Particles.V] += mobility[i] * pushY;
        }
        for (int k = 0; k < accelerations.length; k++) {
            accelerations[k] += push[0] * unitAccelerations[0][k] + push[1] * unitAccelerations[1][k];
        }
    }

    /** Counts the last push in the bodies' pressure loads. */
    void addToLoads() {
        for (RigidBody body : bodies) {
            body.pressureLoad[0] += density * body.area() * push[0];
            body.pressureLoad[1] += density * body.area() * push[1];
        }
    }

    private void measureFluidResponse() {
        fluidResponse = 0;
        for (int i = 0; i < particles.count; i++) {
            fluidResponse += lightness * space.quadrature().weight(i) * space.operators().mobility[i];
        }
    }

    /** The push must meet the same inertia as all other loads, or stiff laws would shift the balance between them. */
    private double response(int axis) {
        space.layout.solids.inertia.accelerate(unitLoads[axis], unitAccelerations[axis]);
        double sum = fluidResponse;
        for (int id = 0; id < bodies.size(); id++) {
            sum += bodies.get(id).area() * unitAccelerations[axis][3 * id + axis];
        }
        return sum;
    }

    private double flow(int axis) {
        double sum = space.quadrature().integrate(space.state.values, axis);
        for (RigidBody body : bodies) {
            sum += body.area() * body.coordinate(3 + axis);
        }
        return sum;
    }
}
