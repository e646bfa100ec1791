package plankton.engine.internal.stepping;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.bodies.BoxSide;
import plankton.engine.internal.bodies.RigidBody;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.SavedState;
import plankton.engine.model.Case;
import plankton.engine.model.Force;
import plankton.engine.plugin.SurfaceSlip;

/** The scales of what drives a case, found by sampling it over the whole run before the first step. */
public final class Forcing {
    private static final int SAMPLES = 400;
    /** Something that varies by less than this share of itself counts as constant. */
    private static final double CONSTANT = 1e-6;

    /** The largest prescribed speed. */
    private double speed;
    /** The speed that the body forces are likely to cause. */
    private double drivenSpeed;
    /** The pressure, over the density, that will have to balance the body forces. */
    private double pressure;
    /** The shortest time in which a driver changes by its own size; infinite if all are constant. */
    private double timeScale = Double.POSITIVE_INFINITY;
    /** Whether gravity or a law acts on a free body. */
    private boolean pushesBodies;
    /** The diameter of the largest body, or else the shorter side of the box. */
    private final double length;

    private final Case c;
    private final Solids solids;

    Forcing(Case c, Solids solids) {
        this.c = c;
        this.solids = solids;
        double across = Math.min(solids.box.width(), solids.box.height());
        length = solids.bodies.stream()
                .mapToDouble(body -> Math.min(across, 2 * body.radius))
                .max()
                .orElse(across);
    }

    void sample() {
        for (BoxSide side : solids.sides) {
            // A wall moves alike all along.
            double stride = side.isWall() ? 1 : 0.125;
            for (double along = -0.375; along < 0.5 && side.slides(); along += stride) {
                double x = side.x + along * side.length * Math.abs(side.normalY);
                double y = side.y + along * side.length * Math.abs(side.normalX);
                speed = Math.max(speed, largest(t -> side.profileAt(x, y, t), !side.varies()));
            }
        }
        speed = Math.max(speed, c.fluid().heldMeanVelocity().orElse(Vec.ZERO).length());
        Set<SurfaceSlip> sampledSlips = Collections.newSetFromMap(new IdentityHashMap<>());
        solids.bodies.forEach(body -> sampleMotion(body, sampledSlips));
        sampleAcceleration();
        for (RigidBody body : solids.bodies) {
            if (body.translatesFreely) {
                push(
                        body,
                        Math.abs(body.mass() - c.fluid().density() * body.area())
                                * c.gravity().length());
            }
            if (body.spinsFreely) {
                push(
                        body,
                        body.mass()
                                * c.gravity().length()
                                * body.model.centreOfMass().length()
                                / body.radius);
            }
        }
        c.forces().forEach(this::sampleLaw);
    }

    public double speed() {
        return speed;
    }

    public double drivenSpeed() {
        return drivenSpeed;
    }

    public double pressure() {
        return pressure;
    }

    public double timeScale() {
        return timeScale;
    }

    public boolean pushesBodies() {
        return pushesBodies;
    }

    public double length() {
        return length;
    }

    public boolean isConstant() {
        return Double.isInfinite(timeScale);
    }

    public void save(SavedState state) {
        state.put("forcing", speed, drivenSpeed, pressure, timeScale, pushesBodies ? 1 : 0);
    }

    public void restore(SavedState state) {
        double[] saved = state.array("forcing");
        speed = saved[0];
        drivenSpeed = saved[1];
        pressure = saved[2];
        timeScale = saved[3];
        pushesBodies = saved[4] != 0;
    }

    private void sampleMotion(RigidBody body, Set<SurfaceSlip> sampledSlips) {
        double moving = body.model
                .prescribedVelocity()
                .map(given -> largest(given::at, given.isConstant()))
                .orElse(body.velocity().length());
        double spinning = body.model
                .prescribedSpin()
                .map(given -> largest(t -> new Vec(given.at(t), 0), given.isConstant()))
                .orElse(Math.abs(body.spin));
        double slipping = 0;
        // Where bodies share their slip, the first stands for all.
        boolean sampled = body.model.slip().filter(sampledSlips::add).isPresent();
        for (int k = 0; k < 8 && sampled; k++) {
            Vec point = new Vec(body.radius, 0).rotated(k * Math.PI / 4);
            slipping = Math.max(slipping, largest(t -> body.model.slip().get().at(point, t), false));
        }
        speed = Math.max(speed, moving + spinning * body.reach + slipping);
    }

    /** Pressure bears the acceleration where bodies or sides stand in its way; along open channels, viscosity does. */
    private void sampleAcceleration() {
        var acceleration = c.fluid().acceleration();
        double alongX = largest(t -> new Vec(acceleration.at(t).x(), 0), acceleration.isConstant());
        double alongY = largest(t -> new Vec(0, acceleration.at(t).y()), acceleration.isConstant());
        double cell = solids.bodies.isEmpty() ? 0 : Math.sqrt(solids.box.area() / solids.bodies.size());
        pressure = Math.max(
                alongX * (solids.box.periodicX() ? cell : solids.box.width() / 2),
                alongY * (solids.box.periodicY() ? cell : solids.box.height() / 2));
        double free = Math.max(solids.box.periodicX() ? alongX : 0, solids.box.periodicY() ? alongY : 0);
        double width = solids.box.periodicX() ? solids.box.height() : solids.box.width();
        double pore = solids.bodies.isEmpty() ? width : Math.min(width, cell) / 2;
        double creeping = free * pore * pore / (8 * c.fluid().kinematicViscosity());
        double blocked = solids.bodies.isEmpty() ? creeping : Math.min(creeping, cell * Math.sqrt(2 * free / length));
        boolean settlesAtOnce = c.time().isSteady() || c.fluid().isCreeping();
        drivenSpeed =
                settlesAtOnce ? blocked : Math.min(blocked, free * c.time().end());
    }

    private void sampleLaw(Force force) {
        List<RigidBody> free = solids.bodies.stream()
                .filter(body -> body.answersTo(force.on()) && body.isFree())
                .limit(3)
                .toList();
        for (RigidBody body : free) {
            // A trap that moves away from a body held at its start would seem ever stronger: only the start counts.
            DoubleFunction<Vec> load = t -> {
                var applied = force.law().apply(body, t);
                return applied.force().plus(applied.torque().div(body.radius));
            };
            largest(load, false);
            push(body, largest(load, true));
        }
    }

    /** A force meets the larger of a viscous drag, about 4 π μ U, and an inertial one, about ρ R U². */
    private void push(RigidBody body, double force) {
        pushesBodies |= force > 0;
        double kinematic = force / c.fluid().density();
        pressure = Math.max(pressure, kinematic / (2 * Math.PI * body.radius));
        double terminal = Math.min(
                kinematic / (4 * Math.PI * c.fluid().kinematicViscosity()), Math.sqrt(kinematic / body.radius));
        drivenSpeed = Math.max(drivenSpeed, terminal);
    }

    /** The largest size of a driver over the run; notes how fast it changes. Code that fails is blamed later. */
    private double largest(DoubleFunction<Vec> driver, boolean isConstant) {
        boolean constant = isConstant || c.time().isSteady();
        double size = 0;
        double rate = 0;
        double nudge = 1e-7 * c.time().end();
        for (int k = 0; k <= (constant ? 0 : SAMPLES); k++) {
            // The golden ratio spreads the samples evenly, and in step with no period.
            double t = c.time().end() * (k * 0.6180339887498949 % 1);
            try {
                Vec value = driver.apply(t);
                double change =
                        constant ? 0 : driver.apply(t + nudge).minus(value).length();
                if (value.isFinite() && Double.isFinite(change)) {
                    size = Math.max(size, value.length());
                    // A jump has no time scale to resolve.
                    rate = change < 0.1 * Math.max(size, value.length()) ? Math.max(rate, change / nudge) : rate;
                    timeScale = k > 0 && value.minus(driver.apply(0)).length() > CONSTANT * size
                            ? Math.min(timeScale, c.time().end())
                            : timeScale;
                }
            } catch (Throwable e) {
                break;
            }
        }
        if (rate * c.time().end() > CONSTANT * size) {
            timeScale = Math.min(timeScale, size / rate);
        }
        return size;
    }
}
