package plankton.dsl.script.words;

import groovy.lang.Closure;
import java.lang.reflect.Proxy;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.codehaus.groovy.runtime.ConvertedClosure;
import plankton.engine.geometry.Vec;
import plankton.engine.model.Profile;
import plankton.engine.model.Signal;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.ForceLaw;
import plankton.engine.plugin.Load;
import plankton.engine.plugin.Observer;
import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.ParticleView;
import plankton.engine.plugin.RunView;
import plankton.engine.plugin.SurfaceSlip;

/** Closures as plugins and other parts of the model, with a plain message when one returns the wrong kind of thing. */
final class Closures {
    private Closures() {}

    /** The closure behind {@code { ... } as SomeInterface}, whose reflective proxy is slow; else the value itself. */
    static Object unwrapped(Object value) {
        return value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof ConvertedClosure converted
                ? converted.getDelegate()
                : value;
    }

    static ForceLaw force(Closure<?> closure) {
        Callback law = new Callback(closure, "`force`", "body", "t");
        return (body, t) -> {
            Object result = law.call(body, t);
            if (result instanceof Load load) {
                return law.finite(load, load.force().isFinite() && load.torque().isFinite());
            }
            return Load.of(law.finiteVector(result, "A force must return `load(force: f, torque: t)` or"));
        };
    }

    static PairForceLaw pairForce(Closure<?> closure) {
        Callback law = new Callback(closure, "`pairForce`", "pair");
        return pair -> {
            Object result = law.call(pair);
            if (result instanceof PairLoad load) {
                double sum = load.force().length()
                        + load.torqueOnFirst().z()
                        + load.torqueOnSecond().z();
                return law.finite(load, Double.isFinite(sum + load.normalResistance() + load.tangentialResistance()));
            }
            return PairLoad.of(law.finiteVector(result, "A pair force must return a `PairLoad` or"));
        };
    }

    static AdaptivityCriterion criterion(Closure<?> closure) {
        return new Score(new Callback(closure, "`criterion`", "particle"));
    }

    static SurfaceSlip slip(Closure<?> closure) {
        Callback slip = new Callback(closure, "`slip`", "point", "t");
        return (point, t) -> slip.finiteVector(slip.call(point, t), "A slip must return");
    }

    static Observer observer(Closure<?> closure) {
        return new Callback(closure, "`observe`", "run")::call;
    }

    static Profile profile(Closure<?> closure, String subject) {
        Callback profile = new Callback(closure, subject, "point", "t");
        return (point, across, direction, t) -> profile.finiteVector(profile.call(point, t), "A profile must return");
    }

    static Function<Vec, Vec> field(Closure<?> closure, String subject) {
        Callback field = new Callback(closure, subject, "point");
        String demand = subject + " must return";
        return point -> field.vector(field.call(point), demand);
    }

    static Signal<Vec> vectorSignal(Closure<?> closure, String subject) {
        Callback signal = new Callback(closure, subject, "t");
        String demand = subject + " must return";
        return t -> signal.finiteVector(signal.call(t), demand);
    }

    static Signal<Double> numberSignal(Closure<?> closure, String subject) {
        Callback signal = new Callback(closure, subject, "t");
        String demand = subject + " must return";
        return t -> {
            double value = signal.number(signal.call(t), demand);
            return signal.finite(value, Double.isFinite(value));
        };
    }

    static ToDoubleFunction<RunView> measure(Closure<?> closure, String subject) {
        Callback measure = new Callback(closure, subject, "run");
        return run -> measure.number(measure.call(run), "A metric must return");
    }

    static Predicate<RunView> condition(Closure<?> closure) {
        Callback condition = new Callback(closure, "`stopWhen`", "run");
        return run -> {
            Object result = condition.call(run);
            if (result instanceof Boolean holds) {
                return holds;
            }
            throw condition.blamed(Values.mismatch("`stopWhen` must return", "true or false", result));
        };
    }

    private record Score(Callback score) implements AdaptivityCriterion {
        @Override
        public double apply(ParticleView particle) {
            return score.number(score.call(particle), "A criterion must return");
        }

        @Override
        public String toString() {
            return "criterion";
        }
    }
}
