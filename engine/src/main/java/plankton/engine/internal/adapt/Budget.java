package plankton.engine.internal.adapt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plankton.engine.internal.bodies.Solid;
import plankton.engine.internal.bodies.Solids;
import plankton.engine.internal.particles.Particles;
import plankton.engine.internal.particles.SizeLimits;
import plankton.engine.model.Case;
import plankton.engine.plugin.ResolutionView;

/** The particles that a case has to spend, as a criterion sees them at set-up. */
public final class Budget implements ResolutionView {
    private final Solids solids;
    private final Lattice lattice;
    private final SizeLimits limits;
    private final int particles;
    private final double fluidArea;
    private final double countScale;
    private final double binWidth;
    private final Map<List<String>, double[]> areaTables = new HashMap<>();

    private Budget(Solids solids, Lattice lattice, int particles, double refinement, double countScale) {
        this.solids = solids;
        this.lattice = lattice;
        this.particles = particles;
        this.countScale = countScale;
        fluidArea = lattice.fluidArea();
        limits = SizeLimits.of(Math.sqrt(fluidArea / particles), refinement);
        binWidth = limits.finest() / 4;
    }

    /** With an accuracy nothing is shared out, and the sizes are only typical: beside the largest and the smallest body. */
    public static Budget of(Case c, Solids solids) {
        if (c.resolution().accuracy().isEmpty()) {
            double spacing = c.resolution().spacing();
            Lattice lattice = new Lattice(solids, spacing, spacing);
            return new Budget(
                    solids,
                    lattice,
                    lattice.seed().count,
                    c.resolution().refinement(),
                    c.numerics().tightening());
        }
        double finest = WantedSizes.typicalSpacing(solids, Order.expected(c));
        double mean = Math.max(finest, Fineness.COARSEST.atRadius(solids.searchRange));
        Lattice lattice =
                new Lattice(solids, solids.box.shortest() / 8, WantedSizes.typicalSpacing(solids, Fineness.COARSEST));
        int particles = (int) Math.ceil(lattice.fluidArea() / (mean * mean));
        return new Budget(solids, lattice, particles, mean / finest, 1);
    }

    /** The first places of a constant number of particles. */
    public Particles lattice() {
        return lattice.seed();
    }

    public SizeLimits limits() {
        return limits;
    }

    @Override
    public double spacing() {
        return limits.mean();
    }

    @Override
    public double finest() {
        return limits.finest();
    }

    @Override
    public double coarsest() {
        return limits.coarsest();
    }

    @Override
    public int particles() {
        return particles;
    }

    @Override
    public double fluidArea() {
        return fluidArea;
    }

    @Override
    public double countScale() {
        return countScale;
    }

    @Override
    public double areaWithin(double distance, List<String> names) {
        double[] table = areaTables.computeIfAbsent(List.copyOf(names), this::tabulate);
        double place = Math.max(0, Math.min(table.length - 1, distance / binWidth));
        int bin = Math.min(table.length - 2, (int) place);
        return table[bin] + (place - bin) * (table[bin + 1] - table[bin]);
    }

    /** Each patch spreads its area over the distances that it spans; a running sum then gives the area within each. */
    private double[] tabulate(List<String> names) {
        List<Solid> named =
                names.stream().flatMap(name -> solids.named(name).stream()).toList();
        double[] table = new double[(int) (2 * (solids.box.width() + solids.box.height()) / binWidth) + 2];
        lattice.visit((x, y, width, height) -> {
            double share = lattice.fluidShare(x, y, width, height);
            if (share == 0) {
                return false;
            }
            double distance = solids.distanceTo(named, x, y);
            if (width > limits.finest() && (Double.isNaN(share) || distance < 2 * width)) {
                return true;
            }
            double area = width * height * (Double.isNaN(share) ? lattice.cutShare(x, y, width) : share);
            int first = Math.max(0, Math.min(table.length - 2, (int) Math.round((distance - width / 2) / binWidth)));
            int end = Math.max(
                    first + 1, Math.min(table.length - 1, (int) Math.round((distance + width / 2) / binWidth)));
            for (int bin = first; bin < end; bin++) {
                table[bin + 1] += area / (end - first);
            }
            return false;
        });
        for (int bin = 1; bin < table.length; bin++) {
            table[bin] += table[bin - 1];
        }
        return table;
    }
}
