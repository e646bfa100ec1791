package plankton.engine.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.Csv;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.io.TableFile;
import plankton.engine.internal.solver.Solver;
import plankton.engine.model.Case;
import plankton.engine.model.Output;
import plankton.engine.model.Side;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FlowView;
import plankton.engine.plugin.Load;

/** The CSV files of a run. */
final class Tables implements Closeable {
    private static final List<String> MOTION = List.of("time", "body", "x", "y", "angle", "u", "v", "spin");
    private static final List<String> LOAD = List.of("fx", "fy", "torque");

    private final Case c;
    private final List<String> shares;
    private final Map<String, TableFile> files = new LinkedHashMap<>();

    Tables(Case c) {
        this.c = c;
        shares = shares(c);
    }

    /** The parts of the load on a body that have columns of their own. */
    static List<String> shares(Case c) {
        Set<String> shares = new LinkedHashSet<>(List.of("pressure", "viscous", "gravity"));
        c.forces().forEach(force -> shares.add(force.label()));
        c.pairForces().forEach(force -> shares.add(force.label()));
        return List.copyOf(shares);
    }

    /** The files that a case has. */
    static Set<String> names(Case c) {
        return new Tables(c).headers().keySet();
    }

    /** Opens each table at its mark, or anew if it has none. */
    void open(Path folder, Map<String, TableFile.Mark> marks) throws IOException {
        for (Map.Entry<String, List<String>> table : headers().entrySet()) {
            TableFile.Mark mark = marks.getOrDefault(table.getKey(), TableFile.Mark.EMPTY);
            TableFile file = new TableFile(folder.resolve(table.getKey()), mark);
            files.put(table.getKey(), file);
            if (mark.length() == 0) {
                file.append(Csv.header(table.getValue()));
            }
        }
    }

    private Map<String, List<String>> headers() {
        List<String> series = new ArrayList<>(List.of("time"));
        c.metrics().forEach(metric -> series.add(metric.name()));
        List<String> bodies = new ArrayList<>(MOTION);
        bodies.addAll(LOAD);
        shares.forEach(share -> LOAD.forEach(part -> bodies.add(share + "." + part)));
        Map<String, List<String>> headers = new LinkedHashMap<>();
        headers.put(Layout.BODIES, bodies);
        headers.put(Layout.SERIES, series);
        if (!walls(c).isEmpty()) {
            headers.put(Layout.WALLS, List.of("time", "wall", "fx", "fy"));
        }
        if (!c.output().probes().isEmpty()) {
            headers.put(Layout.PROBES, List.of("time", "probe", "x", "y", "u", "v", "p"));
        }
        return headers;
    }

    static List<String> walls(Case c) {
        return Arrays.stream(Side.values())
                .filter(side -> c.domain().boundary(side).isWall())
                .map(Side::label)
                .toList();
    }

    /** Adds the rows of the present time: all of them, or none if a law throws. */
    void addRows(Solver solver, double[] metrics) throws IOException {
        FlowView flow = solver.flow();
        double time = flow.time();
        StringBuilder bodies = new StringBuilder();
        for (BodyView body : flow.bodies()) {
            bodies.append(Csv.row(time, body.name(), bodyRow(body, solver.loadShares(body.name()))));
        }
        StringBuilder walls = new StringBuilder();
        for (String side : walls(c)) {
            Vec force = flow.wall(side).fluidForce();
            walls.append(Csv.row(time, side, force.x(), force.y()));
        }
        StringBuilder probes = new StringBuilder();
        for (Output.Probe probe : c.output().probes()) {
            probes.append(Csv.row(time, probe.name(), pointRow(flow, probe.at())));
        }
        String series = metrics.length == 0 ? Csv.row(time) : Csv.number(time) + "," + Csv.row(metrics);
        Map<String, CharSequence> rows =
                Map.of(Layout.SERIES, series, Layout.BODIES, bodies, Layout.WALLS, walls, Layout.PROBES, probes);
        for (Map.Entry<String, TableFile> file : files.entrySet()) {
            file.getValue().append(rows.get(file.getKey()));
        }
    }

    private double[] bodyRow(BodyView body, Map<String, Load> loads) {
        Vec at = body.position();
        double[] motion = {
            at.x(), at.y(), body.angle(), body.velocity().x(), body.velocity().y(), body.spin()
        };
        double[] row = Arrays.copyOf(motion, motion.length + LOAD.size() * (1 + shares.size()));
        int column = motion.length + LOAD.size();
        for (String share : shares) {
            Load load = loads.getOrDefault(share, Load.NONE);
            double[] parts = {load.force().x(), load.force().y(), load.torque().z()};
            for (int k = 0; k < parts.length; k++) {
                row[motion.length + k] += parts[k];
                row[column++] = parts[k];
            }
        }
        return row;
    }

    private static double[] pointRow(FlowView flow, Vec point) {
        Vec velocity = flow.velocityAt(point);
        return new double[] {point.x(), point.y(), velocity.x(), velocity.y(), flow.pressureAt(point)};
    }

    void writeLines(Path folder, FlowView flow) throws IOException {
        for (Output.Line line : c.output().lines()) {
            StringBuilder text = new StringBuilder(Csv.header(List.of("x", "y", "u", "v", "p")));
            Vec span = line.to().minus(line.from());
            int last = line.points() - 1;
            for (int i = 0; i <= last; i++) {
                Vec point = i == last ? line.to() : line.from().plus(span.multiply((double) i / last));
                text.append(Csv.row(pointRow(flow, point)));
            }
            Path file = folder.resolve(Layout.line(line.name()));
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, text.toString());
        }
    }

    void requireInPlace() throws IOException {
        for (TableFile file : files.values()) {
            file.requireInPlace();
        }
    }

    Map<String, TableFile.Mark> marks() throws IOException {
        Map<String, TableFile.Mark> marks = new LinkedHashMap<>();
        for (Map.Entry<String, TableFile> file : files.entrySet()) {
            marks.put(file.getKey(), file.getValue().mark());
        }
        return marks;
    }

    @Override
    public void close() throws IOException {
        for (TableFile file : files.values()) {
            file.close();
        }
    }
}
