package plankton.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.Observer;

/** Everything that defines a simulation. A case that exists has passed validation. */
public final class Case {
    private final Builder stated;
    private final List<Body> bodies;

    private Case(Builder stated, List<Body> bodies) {
        this.stated = stated;
        this.bodies = List.copyOf(bodies);
    }

    public static Builder builder(String name) {
        return new Builder().name(name);
    }

    /** A builder that holds what this case was built from. */
    public Builder toBuilder() {
        return stated.copy();
    }

    public String name() {
        return stated.name;
    }

    public Domain domain() {
        return stated.domain;
    }

    public Fluid fluid() {
        return stated.fluid;
    }

    public Vec gravity() {
        return stated.gravity;
    }

    /** The single bodies and then the members of each group, placed and with their densities. */
    public List<Body> bodies() {
        return bodies;
    }

    public List<Force> forces() {
        return Collections.unmodifiableList(stated.forces);
    }

    public List<PairForce> pairForces() {
        return Collections.unmodifiableList(stated.pairForces);
    }

    public Resolution resolution() {
        return stated.resolution;
    }

    public Time time() {
        return stated.time;
    }

    public Numerics numerics() {
        return stated.numerics;
    }

    public Output output() {
        return stated.output;
    }

    public List<Metric> metrics() {
        return Collections.unmodifiableList(stated.metrics);
    }

    public List<Observer> observers() {
        return Collections.unmodifiableList(stated.observers);
    }

    /** The numbers, texts and booleans that the case was made with, for the record. */
    public Map<String, Object> parameters() {
        return Collections.unmodifiableMap(stated.parameters);
    }

    /** The text of the script that made the case, for the record. */
    public Optional<String> script() {
        return Optional.ofNullable(stated.script);
    }

    /** Collects the parts of a case. A domain, a fluid and a time are needed. */
    public static final class Builder {
        String name;
        Domain domain;
        Fluid fluid;
        Vec gravity = Vec.ZERO;
        Resolution resolution = Resolution.automatic();
        Time time;
        Numerics numerics = Numerics.automatic();
        Output output = Output.defaults();
        String script;
        final List<Body> bodies = new ArrayList<>();
        final List<Group> groups = new ArrayList<>();
        final List<Force> forces = new ArrayList<>();
        final List<PairForce> pairForces = new ArrayList<>();
        final List<Metric> metrics = new ArrayList<>();
        final List<Observer> observers = new ArrayList<>();
        final Map<String, Object> parameters = new LinkedHashMap<>();

        private Builder() {}

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder domain(Domain value) {
            domain = value;
            return this;
        }

        public Builder fluid(Fluid value) {
            fluid = value;
            return this;
        }

        public Builder gravity(Vec value) {
            gravity = value;
            return this;
        }

        public Builder resolution(Resolution value) {
            resolution = value;
            return this;
        }

        public Builder time(Time value) {
            time = value;
            return this;
        }

        public Builder numerics(Numerics value) {
            numerics = value;
            return this;
        }

        public Builder output(Output value) {
            output = value;
            return this;
        }

        public Builder script(String value) {
            script = value;
            return this;
        }

        public Builder body(Body added) {
            bodies.add(added);
            return this;
        }

        public Builder group(Group added) {
            groups.add(added);
            return this;
        }

        /** In place of all the bodies and groups so far. */
        public Builder onlyBodies(List<Body> placed) {
            groups.clear();
            bodies.clear();
            bodies.addAll(placed);
            return this;
        }

        public Builder force(Force added) {
            forces.add(added);
            return this;
        }

        public Builder pairForce(PairForce added) {
            pairForces.add(added);
            return this;
        }

        public Builder metric(Metric added) {
            metrics.add(added);
            return this;
        }

        public Builder observer(Observer added) {
            observers.add(added);
            return this;
        }

        public Builder parameter(String key, Object value) {
            parameters.put(key, value);
            return this;
        }

        /**
         * Checks the case and places its groups.
         *
         * @throws InvalidCaseException with every mistake that was found
         */
        public Case build() {
            Builder stated = copy();
            return new Case(stated, Validation.placedBodies(stated));
        }

        private Builder copy() {
            Builder copy =
                    builder(name).domain(domain).fluid(fluid).gravity(gravity).resolution(resolution);
            copy.time(time).numerics(numerics).output(output).script(script);
            copy.bodies.addAll(bodies);
            copy.groups.addAll(groups);
            copy.forces.addAll(forces);
            copy.pairForces.addAll(pairForces);
            copy.metrics.addAll(metrics);
            copy.observers.addAll(observers);
            copy.parameters.putAll(parameters);
            return copy;
        }
    }
}
