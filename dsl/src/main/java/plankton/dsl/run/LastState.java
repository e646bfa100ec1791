package plankton.dsl.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import plankton.dsl.export.LastFlow;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

/** The bodies and the flow with which a run ended, as the start of another. */
final class LastState {
    private final Path folder;
    private final ResultFolder results;
    private final int frame;

    private LastState(Path folder, ResultFolder results, int frame) {
        this.folder = folder;
        this.results = results;
        this.frame = frame;
    }

    /** @throws IllegalArgumentException if the folder does not hold it */
    static LastState of(Path folder) {
        ResultFolder results = ResultFolder.open(folder);
        double[] times = results.frameTimes();
        int last = times.length - 1;
        if (last < 0 || times[last] != results.summary().time()) {
            throw new IllegalArgumentException("--from: the run in " + folder + " is still going or was killed, so it"
                    + " has no last state. Let it end, or stop it with Ctrl-C; after a kill, resume it first.");
        }
        return new LastState(folder, results, last);
    }

    /** The least part of the results that holds this state, by the path of each file. */
    Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : results.filesOf(frame)) {
            files.put(name, Files.readAllBytes(folder.resolve(name)));
        }
        return files;
    }

    /** @throws IllegalArgumentException if the bodies do not fit the case as they lie */
    Case asStartOf(Case c, Consumer<String> warn) {
        RunSummary summary = results.summary();
        if (summary.failure() != null) {
            warn.accept("The run in " + folder + " broke down. This one starts from its last good state.");
        }
        if (!summary.domain().origin().equals(c.domain().origin())
                || !summary.domain().size().equals(c.domain().size())) {
            warn.accept("The run in " + folder + " had another box. Outside that box, this one starts at rest.");
        }
        List<String> names = c.bodies().stream().map(Body::name).toList();
        tellOfOthers(names, summary.bodies().keySet(), "Not in " + folder + ", so placed as the case says: ", warn);
        tellOfOthers(summary.bodies().keySet(), names, "In " + folder + ", but not in this case: ", warn);
        try {
            return c.toBuilder()
                    .fluid(c.fluid().withInitialVelocity(new LastFlow(folder)))
                    .onlyBodies(c.bodies().stream().map(this::placed).toList())
                    .build();
        } catch (InvalidCaseException misfit) {
            throw new IllegalArgumentException(
                    "--from: the bodies do not fit this case as they lie in " + folder + ".\n" + misfit.getMessage(),
                    misfit);
        }
    }

    private Body placed(Body body) {
        RunSummary.BodyState last = results.summary().bodies().get(body.name());
        if (last == null) {
            return body;
        }
        Body placed = body.withPosition(last.position()).withAngle(last.angle());
        placed = body.prescribedVelocity().isPresent() ? placed : placed.withInitialVelocity(last.velocity());
        return body.prescribedSpin().isPresent() ? placed : placed.withInitialSpin(last.spin());
    }

    private static void tellOfOthers(
            Collection<String> names, Collection<String> known, String opening, Consumer<String> warn) {
        Set<String> others = new LinkedHashSet<>(names);
        others.removeAll(Set.copyOf(known));
        if (!others.isEmpty()) {
            warn.accept(opening + "'" + others.iterator().next() + "'"
                    + (others.size() > 1 ? " and " + (others.size() - 1) + " more." : "."));
        }
    }
}
