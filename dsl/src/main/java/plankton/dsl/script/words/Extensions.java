package plankton.dsl.script.words;

import groovy.lang.Closure;
import java.util.List;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.FlowView;

/** Methods that Groovy adds to existing types, also under {@code @CompileStatic}. The first parameter is the receiver. */
public final class Extensions {
    private static final String POINT = "The value must be";

    private Extensions() {}

    public static double getCm(Number self) {
        return Unit.CM.times(self.doubleValue());
    }

    public static double getMm(Number self) {
        return Unit.MM.times(self.doubleValue());
    }

    public static double getUm(Number self) {
        return Unit.UM.times(self.doubleValue());
    }

    public static double getNm(Number self) {
        return Unit.NM.times(self.doubleValue());
    }

    public static double getMs(Number self) {
        return Unit.MS.times(self.doubleValue());
    }

    public static double getDeg(Number self) {
        return Unit.DEG.times(self.doubleValue());
    }

    public static double getPercent(Number self) {
        return Unit.PERCENT.times(self.doubleValue());
    }

    public static Vec multiply(Number self, Vec vector) {
        return vector.multiply(self.doubleValue());
    }

    public static Vec positive(Vec self) {
        return self;
    }

    public static Vec plus(Vec self, List<? extends Number> other) {
        return self.plus(Values.vector(other, POINT));
    }

    public static Vec minus(Vec self, List<? extends Number> other) {
        return self.minus(Values.vector(other, POINT));
    }

    public static double dot(Vec self, List<? extends Number> other) {
        return self.dot(Values.vector(other, POINT));
    }

    public static Vec cross(Vec self, List<? extends Number> other) {
        return self.cross(Values.vector(other, POINT));
    }

    public static Shape moved(Shape self, List<? extends Number> offset) {
        return self.moved(Values.vector(offset, POINT));
    }

    public static Vec velocityAt(FlowView self, List<? extends Number> point) {
        return self.velocityAt(Values.vector(point, POINT));
    }

    public static double pressureAt(FlowView self, List<? extends Number> point) {
        return self.pressureAt(Values.vector(point, POINT));
    }

    public static AdaptivityCriterion plus(AdaptivityCriterion self, Closure<?> score) {
        return self.plus(Closures.criterion(score));
    }
}
