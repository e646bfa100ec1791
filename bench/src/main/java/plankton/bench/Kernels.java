package plankton.bench;

import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import plankton.bench.kernels.Arithmetic;
import plankton.bench.kernels.Cloud;
import plankton.bench.kernels.Loops;

/** The inner loops under JMH, with rows that fit the cache and rows that do not, beside the machine's limits. */
record Kernels(Lab lab) implements Section {
    /** A subtraction, four multiplications and four additions, in each of four lanes. */
    private static final int OPERATIONS_PER_PAIR = 36;

    @Override
    public void measure(Sheet sheet) throws IOException {
        Map<String, Double> arithmetic = seconds(options(Arithmetic.class, "arithmetic"));
        double narrow = Arithmetic.OPERATIONS / arithmetic.get("fourLanes");
        double wide = Arithmetic.OPERATIONS / arithmetic.get("allLanes");

        List<List<String>> times = new ArrayList<>();
        List<List<String>> limits = new ArrayList<>();
        for (int across : lab.size(List.of(100, 700), List.of(20))) {
            Map<String, Double> seconds =
                    seconds(options(Loops.class, "loops-" + across).param("across", String.valueOf(across)));
            try (Cloud cloud = new Cloud(across)) {
                String particles = String.valueOf(cloud.particles());
                double pairs = (double) cloud.pairs();
                double product = seconds.get("vectorProducts");
                times.add(List.of(
                        particles,
                        figure(pairs / cloud.particles()),
                        figure(1e9 * seconds.get("scalarProducts") / pairs),
                        figure(1e9 * product / pairs),
                        figure(1e9 * seconds.get("assembly") / cloud.particles()),
                        figure(1e9 * seconds.get("search") / cloud.particles())));
                double bytes = Cloud.BYTES_PER_PAIR * pairs;
                double operations = OPERATIONS_PER_PAIR * pairs / product;
                limits.add(List.of(
                        particles,
                        figure(bytes / 1e6),
                        share(bytes / product, bytes / seconds.get("streamingRead")),
                        share(operations, narrow),
                        share(operations, wide)));
            }
        }
        sheet.table(
                List.of(
                        "particles",
                        "pairs each",
                        "scalar product, ns a pair",
                        "vector product, ns a pair",
                        "assembly, ns a particle",
                        "search, ns a particle"),
                times);
        sheet.table(
                List.of(
                        "particles",
                        "rows, MB",
                        "GB/s, of a streaming read",
                        "GFLOP/s, of multiply-add in four lanes",
                        "GFLOP/s, of multiply-add in all lanes"),
                limits);
    }

    private static String share(double rate, double limit) {
        return figure(rate / 1e9) + " of " + figure(limit / 1e9) + " (" + Math.round(100 * rate / limit) + "%)";
    }

    private ChainedOptionsBuilder options(Class<?> benchmarks, String name) throws IOException {
        lab.log().println("running " + name);
        TimeValue iteration = TimeValue.milliseconds(lab.size(700, 50));
        return new OptionsBuilder()
                .include(benchmarks.getName())
                .mode(Mode.AverageTime)
                .forks(1)
                .warmupIterations(lab.size(4, 1))
                .warmupTime(iteration)
                .measurementIterations(lab.size(4, 1))
                .measurementTime(iteration)
                .jvmArgs("--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC")
                .shouldFailOnError(true)
                .output(lab.folder(name).resolve("jmh.txt").toString());
    }

    /** Of one call in the quickest iteration, as other work only slows it; by the name of the method. */
    private static Map<String, Double> seconds(ChainedOptionsBuilder options) {
        try {
            Map<String, Double> seconds = new HashMap<>();
            for (RunResult result : new Runner(options.build()).run()) {
                seconds.put(
                        result.getPrimaryResult().getLabel(),
                        result.getPrimaryResult().getStatistics().getMin());
            }
            return seconds;
        } catch (RunnerException e) {
            throw new MeasurementFailed("JMH failed: " + e.getMessage(), e);
        }
    }
}
