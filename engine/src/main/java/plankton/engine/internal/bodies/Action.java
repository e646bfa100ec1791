package plankton.engine.internal.bodies;

/** One law on one body, or in one gap. Its load has the freedoms of the first solid, and then those of the second. */
abstract class Action implements Driver {
    /** The place of its law among the labels. */
    final int label;

    final RigidBody first;
    /** Null unless the law acts on a second body too. */
    final RigidBody second;

    /** The load of a law that draws random numbers, which stands for a whole step; null for any other. */
    double[] drawn;

    Action(int label, RigidBody first, RigidBody second) {
        this.label = label;
        this.first = first;
        this.second = second;
    }

    /** The load at the present poses and velocities. */
    abstract double[] load(double time);

    /** A length over which the load is nearly linear. */
    abstract double smoothLength();

    /** Whether the law has anything to say at the present poses. */
    abstract boolean isInRange();

    final RigidBody body(int coordinate) {
        return coordinate < first.freedoms() ? first : second;
    }

    final int coordinates() {
        return first.freedoms() * (second == null ? 1 : 2);
    }

    @Override
    public final int kind() {
        return label;
    }

    /** A torque counts as the force that has it at the body's rim. */
    @Override
    public final double[] at(double time) {
        double[] load = load(time);
        for (int k = 0; k < coordinates(); k++) {
            load[k] /= body(k).lever(k % first.freedoms());
        }
        return load;
    }
}
