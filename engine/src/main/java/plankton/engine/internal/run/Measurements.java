package plankton.engine.internal.run;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.DoubleSupplier;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.Checkpoint;
import plankton.engine.internal.solver.Breakdown;
import plankton.engine.internal.text.Names;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Metric;
import plankton.engine.model.Mistake;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FlowView;
import plankton.engine.plugin.History;
import plankton.engine.plugin.RunView;
import plankton.engine.plugin.WallView;

/** The flow together with the past of its metrics: what metrics, observers and plugins see. */
public final class Measurements implements RunView {
    private final List<Metric> metrics;
    private final FlowView flow;
    private final Map<String, Samples> samples = new LinkedHashMap<>();
    private double[] latest;
    /** Null unless the metrics are being measured. */
    private Row taking;

    /** The metrics at one time. Each is measured once, in its turn or when the mean of its history is first needed. */
    private final class Row {
        private final double[] values = new double[metrics.size()];
        private final boolean[] begun = new boolean[metrics.size()];

        /** NaN for a metric that is waiting for this answer itself. */
        double value(int i) {
            if (!begun[i]) {
                begun[i] = true;
                values[i] = Double.NaN;
                Metric metric = metrics.get(i);
                values[i] = UserCode.get(
                        "metric", metric.name(), time(), () -> metric.measure().applyAsDouble(Measurements.this));
            }
            return values[i];
        }
    }

    /** Only ever grows, so that a history can be a view of its start, and costs nothing to hand out. */
    private static final class Samples {
        private final int metric;
        private double[] pairs = new double[64];
        private int count;

        Samples(int metric) {
            this.metric = metric;
        }

        void add(double time, double value) {
            if (2 * count == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * pairs.length);
            }
            pairs[2 * count] = time;
            pairs[2 * count + 1] = value;
            count++;
        }

        List<Double> column(int which) {
            return new Column(pairs, which, count);
        }
    }

    private static final class Column extends AbstractList<Double> implements RandomAccess {
        private final double[] pairs;
        private final int which;
        private final int size;

        Column(double[] pairs, int which, int size) {
            this.pairs = pairs;
            this.which = which;
            this.size = size;
        }

        @Override
        public Double get(int index) {
            return pairs[2 * Objects.checkIndex(index, size) + which];
        }

        @Override
        public int size() {
            return size;
        }
    }

    public Measurements(Case c, FlowView flow) {
        this.metrics = c.metrics();
        this.flow = flow;
        metrics.forEach(metric -> samples.put(metric.name(), new Samples(samples.size())));
        latest = new double[metrics.size()];
        Arrays.fill(latest, Double.NaN);
    }

    /** Takes a sample of every metric. A value that is not finite stays out of the history. */
    public void measure() {
        double[] values = new double[metrics.size()];
        Arrays.fill(latest, Double.NaN);
        taking = new Row();
        try {
            Arrays.setAll(values, taking::value);
        } finally {
            taking = null;
        }
        latest = values;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                samples.get(metrics.get(i).name()).add(time(), values[i]);
            }
        }
    }

    /** Takes the first sample, at which a metric that throws is a mistake in the case. */
    public void measureAtStart() {
        try {
            measure();
        } catch (Breakdown e) {
            InvalidCaseException mistake =
                    new InvalidCaseException(new Mistake("metric", e.law().orElse(""), "", e.getMessage()));
            mistake.initCause(e.getCause());
            throw mistake;
        }
    }

    /** Drops that sample, which was of a flow that had yet to be solved. */
    public void forget() {
        samples.values().forEach(past -> past.count = 0);
        Arrays.fill(latest, Double.NaN);
    }

    /** The last sample, in the order of the case. */
    public double[] latest() {
        return latest.clone();
    }

    void saveIn(Checkpoint checkpoint) {
        checkpoint.numbers().put("metrics", latest());
        samples.forEach(
                (name, past) -> checkpoint.numbers().put("history/" + name, Arrays.copyOf(past.pairs, 2 * past.count)));
    }

    void restoreFrom(Checkpoint checkpoint) {
        latest = Arrays.copyOf(checkpoint.numbers().get("metrics"), metrics.size());
        samples.forEach((name, past) -> {
            double[] pairs = checkpoint.numbers().get("history/" + name);
            for (int k = 0; k < pairs.length; k += 2) {
                past.add(pairs[k], pairs[k + 1]);
            }
        });
    }

    @Override
    public History history(String metric) {
        Samples past = samples.get(metric);
        if (past == null) {
            throw new IllegalArgumentException(
                    "There is no metric '" + metric + "'." + Names.hint(metric, samples.keySet()));
        }
        Row row = taking;
        if (row == null) {
            return new History(past.column(0), past.column(1));
        }
        DoubleSupplier present = () -> Double.isFinite(row.value(past.metric)) ? row.value(past.metric) : Double.NaN;
        return History.upTo(time(), present, past.column(0), past.column(1));
    }

    @Override
    public double time() {
        return flow.time();
    }

    @Override
    public List<BodyView> bodies() {
        return flow.bodies();
    }

    @Override
    public List<BodyView> bodies(String group) {
        return flow.bodies(group);
    }

    @Override
    public BodyView body(String name) {
        return flow.body(name);
    }

    @Override
    public WallView wall(String side) {
        return flow.wall(side);
    }

    @Override
    public Vec superficialVelocity() {
        return flow.superficialVelocity();
    }

    @Override
    public Vec velocityAt(double x, double y) {
        return flow.velocityAt(x, y);
    }

    @Override
    public double pressureAt(double x, double y) {
        return flow.pressureAt(x, y);
    }
}
