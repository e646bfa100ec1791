package plankton.engine.model;

import java.util.Optional;
import plankton.engine.geometry.Vec;

/** What happens at a side of the box. Each kind answers for itself, so that no caller needs to know them all. */
public sealed interface Boundary {
    /** Its word in a case and in the summary: periodic, wall, inflow or outflow. */
    String kind();

    /** The kind, with what sets this one apart, as in "sliding wall". */
    default String description() {
        return kind();
    }

    default boolean isPeriodic() {
        return false;
    }

    default boolean isWall() {
        return false;
    }

    /** 1 where the fluid is meant to enter, -1 where it is meant to leave, and 0 if the side is not open. */
    default int inwardSense() {
        return 0;
    }

    /** The velocity that it gives the fluid beside it; empty if the flow decides that. */
    default Optional<Profile> imposed() {
        return Optional.empty();
    }

    /** Whether it is open, and the flow decides how much passes. */
    default boolean isFree() {
        return inwardSense() != 0 && imposed().isEmpty();
    }

    /** Whether it ever imposes a velocity other than zero. */
    default boolean drives() {
        return imposed().isPresent();
    }

    /** What leaves comes back through the opposite side. */
    record Periodic() implements Boundary {
        @Override
        public String kind() {
            return "periodic";
        }

        @Override
        public boolean isPeriodic() {
            return true;
        }
    }

    /** A no-slip wall, which may slide along itself. */
    record Wall(Signal<Vec> velocity) implements Boundary {
        public static final Wall FIXED = new Wall(Signal.constant(Vec.ZERO));

        @Override
        public String kind() {
            return "wall";
        }

        @Override
        public String description() {
            return drives() ? "sliding wall" : "wall";
        }

        @Override
        public boolean isWall() {
            return true;
        }

        @Override
        public Optional<Profile> imposed() {
            return Optional.of(new Sliding(velocity));
        }

        @Override
        public boolean drives() {
            return !velocity.isConstant() || velocity.at(0).length() > 0;
        }
    }

    /** Fluid enters with a prescribed velocity. */
    record Inflow(Profile profile) implements Boundary {
        @Override
        public String kind() {
            return "inflow";
        }

        @Override
        public int inwardSense() {
            return 1;
        }

        @Override
        public Optional<Profile> imposed() {
            return Optional.of(profile);
        }
    }

    /** Fluid leaves with a prescribed velocity. */
    record Outflow(Profile profile) implements Boundary {
        @Override
        public String kind() {
            return "outflow";
        }

        @Override
        public int inwardSense() {
            return -1;
        }

        @Override
        public Optional<Profile> imposed() {
            return Optional.of(profile);
        }
    }

    /** Fluid leaves as it likes. */
    record FreeOutflow() implements Boundary {
        @Override
        public String kind() {
            return "outflow";
        }

        @Override
        public String description() {
            return "free outflow";
        }

        @Override
        public int inwardSense() {
            return -1;
        }
    }
}
