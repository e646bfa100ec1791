package plankton.bench;

import static plankton.bench.Sheet.faster;
import static plankton.bench.Sheet.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plankton.bench.Ladder.Rung;
import plankton.dsl.report.Plot;

/** Plankton beside LAMMPS and PySPH on the cylinder array: at the same error, and at the same spacing. */
record Peers(Lab lab, Accuracy ours, Map<String, String> environment) implements Section {
    private static final String PLOT = "error-against-time.svg";

    @Override
    public void measure(Sheet sheet) throws IOException {
        List<Double> spacings = Accuracy.sharedSpacings(lab);
        double middle = spacings.get(1);
        double finest = spacings.get(2);
        List<Ladder> ladders = new ArrayList<>(ours.ladders());

        Optional<Peer> lammps = Peer.lammps(lab, environment, sheet);
        if (lammps.isPresent()) {
            Ladder theirs = lammps.get().climb(lab, spacings);
            ladders.add(theirs);
            sameError(sheet, 0.003, theirs, finest, 50);
            sameError(sheet, 0.0055, theirs, middle, 3);
            sameSpacing(sheet, theirs, middle, 5);
            sameSpacing(sheet, theirs, finest, 15);
        }
        Optional<Peer> pysph = Peer.pysph(lab, environment, sheet);
        if (pysph.isPresent()) {
            Ladder theirs = pysph.get().climb(lab, spacings.subList(0, 2));
            ladders.add(theirs);
            sameError(sheet, 0.012, theirs, middle, 50);
        }
        sheet.table(
                Ladder.HEADER,
                ladders.stream().flatMap(ladder -> ladder.rows().stream()).toList());
        plot(ladders).write(lab.out().resolve(PLOT));
        sheet.note("![Error against time](" + PLOT + ")");
    }

    private void sameError(Sheet sheet, double error, Ladder peer, double spacing, double least) throws IOException {
        String measure = "Whole process, to " + figure(100 * error) + "%, against " + at(peer, spacing);
        Optional<Cost> best = ours.quickestWithin(error).map(Rung::cost);
        if (best.isEmpty()) {
            sheet.bar(measure, "not reached", faster(least), false);
            return;
        }
        Cost theirs = peer.at(spacing).cost();
        double ratio = theirs.wall() / best.get().wall();
        String byCpu = " (" + figure(theirs.cpu() / best.get().cpu()) + " by CPU time)";
        sheet.bar(measure, faster(ratio) + byCpu, faster(least), ratio >= least);
    }

    private void sameSpacing(Sheet sheet, Ladder peer, double spacing, double least) throws IOException {
        double ratio = peer.at(spacing).solve() / ours.uniform().at(spacing).solve();
        sheet.bar("Solve time, uniform, against " + at(peer, spacing), faster(ratio), faster(least), ratio >= least);
    }

    private static String at(Ladder peer, double spacing) {
        return peer.solver() + " at " + figure(spacing) + " mm";
    }

    private static Plot plot(List<Ladder> ladders) {
        Plot plot = new Plot("Cylinder array, one thread", "wall time of the process (s)", "error (%)")
                .logX()
                .logY();
        for (Ladder ladder : ladders) {
            plot.linePoints(
                    ladder.solver(),
                    ladder.rungs().stream()
                            .mapToDouble(rung -> rung.cost().wall())
                            .toArray(),
                    ladder.rungs().stream()
                            .mapToDouble(rung -> 100 * Math.abs(rung.error()))
                            .toArray());
        }
        return plot;
    }
}
