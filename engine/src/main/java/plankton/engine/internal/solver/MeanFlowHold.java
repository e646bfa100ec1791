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
    /** The rate of change of the flow that a unit push causes. */
    private double response;

    MeanFlowHold(Vec mean, Discretisation space, double density) {
        this.space = space;
        this.density = density;
        particles = space.layout.particles;
        bodies = space.layout.solids.bodies;
        Box box = space.layout.solids.box;
        held = new boolean[] {box.periodicX(), box.periodicY()};
        wantedFlow = new double[] {mean.x() * box.area(), mean.y() * box.area()};
    }

    /** Gives the fluid and the free bodies the impulse that starts the mean flow. */
    void start() {
        space.stateAt(0);
        measureResponse();
        for (int axis = 0; axis < 2; axis++) {
            double impulse = held[axis] ? (wantedFlow[axis] - flow(axis)) / response : 0;
            for (int i = 0; i < particles.count; i++) {
                particles.fields[LANES * i + axis] += impulse;
            }
            for (RigidBody body : bodies) {
                double gain = body.translatesFreely ? impulse * density / body.model.density() : 0;
                body.setCoordinate(3 + axis, body.coordinate(3 + axis) + gain);
            }
        }
    }

    /** Plans to make up, over one step, what the mean has drifted by and what prescribed bodies will add to it. */
    void aim(double time, double step) {
        measureResponse();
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
        push[0] = held[0] ? (wantedRate[0] - rateX) / response : 0;
        push[1] = held[1] ? (wantedRate[1] - rateY) / response : 0;
        float pushX = (float) push[0];
        float pushY = (float) push[1];
        for (int i = 0; i < particles.count; i++) {
            rates[LANES * i + Particles.U] += mobility[i] * pushX;
            rates[LANES * i + Particles.V] += mobility[i] * pushY;
        }
        for (int id = 0; id < bodies.size(); id++) {
            double lightness = bodies.get(id).translatesFreely
                    ? density / bodies.get(id).model.density()
                    : 0;
            accelerations[3 * id] += lightness * push[0];
            accelerations[3 * id + 1] += lightness * push[1];
        }
    }

    /** Counts the last push in the bodies' pressure loads. */
    void addToLoads() {
        for (RigidBody body : bodies) {
            body.pressureLoad[0] += density * body.area() * push[0];
            body.pressureLoad[1] += density * body.area() * push[1];
        }
    }

    private void measureResponse() {
        response = 0;
        for (int i = 0; i < particles.count; i++) {
            response += space.quadrature().weight(i) * space.operators().mobility[i];
        }
        for (RigidBody body : bodies) {
            response += body.translatesFreely ? body.area() * density / body.model.density() : 0;
        }
    }

    private double flow(int axis) {
        double sum = space.quadrature().integrate(space.state.values, axis);
        for (RigidBody body : bodies) {
            sum += body.area() * body.coordinate(3 + axis);
        }
        return sum;
    }
}
