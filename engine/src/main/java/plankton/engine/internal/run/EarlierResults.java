package plankton.engine.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import plankton.engine.internal.io.FolderContents;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.results.SummaryJson;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Metric;

/** What a folder holds before a run, and whether that run may write there. Each refusal is an {@link InvalidCaseException}. */
final class EarlierResults {
    private static final String START_ANEW = " To replace its results, use --overwrite; or choose another folder.";

    private final Case c;
    private final Path folder;
    private final FolderContents contents;

    EarlierResults(Case c, Path folder) throws IOException {
        this.c = c;
        this.folder = folder;
        contents = FolderContents.of(folder);
    }

    boolean exist() throws IOException {
        return !contents.results().isEmpty();
    }

    /** The number of steps of the run, if its summary says that it is complete. */
    Optional<Long> stepsIfComplete() {
        return contents.summary()
                .filter(summary -> List.of("finished", "steady").contains(summary.status()))
                .map(RunSummary::steps);
    }

    void delete() throws IOException {
        for (Path result : contents.results()) {
            Files.delete(result);
        }
    }

    void deleteLastState() throws IOException {
        contents.deleteLastState();
    }

    /** No option lets a run replace a file that no run wrote. */
    void refuseIfOtherFilesAreInTheWay(int firstFrame) throws IOException {
        List<String> names = new ArrayList<>(Layout.FILES);
        names.addAll(Tables.names(c));
        c.output().lines().forEach(line -> names.add(Layout.line(line.name())));
        names.addAll(contents.namesOfFrames(firstFrame));
        Optional<Path> other = contents.otherThanResults(names);
        if (other.isPresent()) {
            throw new InvalidCaseException(folder + " already holds " + folder.relativize(other.get())
                    + ", which this run would replace. It is not as a run there wrote it, so not even --overwrite"
                    + " does that. Move it, or choose another folder.");
        }
    }

    void refuseIfAny() throws IOException {
        List<Path> results = contents.results();
        if (!results.isEmpty()) {
            Path summary = folder.resolve(Layout.SUMMARY);
            throw new InvalidCaseException(folder + " already holds "
                    + folder.relativize(results.contains(summary) ? summary : results.get(0))
                    + (results.size() > 1 ? " and other results" : "")
                    + ", from an earlier run. Carry on with --resume, replace its results with --overwrite, or"
                    + " choose another folder.");
        }
    }

    /** Without a checkpoint a resume starts again, which loses nothing only if the run was this one and is unfinished. */
    void refuseUnlessUnfinishedAndSame() throws IOException {
        String refusal = "Cannot resume: " + folder + " has no usable checkpoint, and ";
        if (stepsIfComplete().isPresent()) {
            throw new InvalidCaseException(refusal + "its run is complete." + START_ANEW);
        }
        Optional<String> difference = contents.summary().flatMap(this::difference);
        if (difference.isPresent()) {
            throw new InvalidCaseException(refusal + "its run had " + difference.get() + "." + START_ANEW);
        }
        if (contents.summary().isEmpty() && exist() && hasRows(folder.resolve(Layout.SERIES))) {
            throw new InvalidCaseException(refusal + "no summary that tells which run wrote its tables." + START_ANEW);
        }
    }

    private Optional<String> difference(RunSummary earlier) {
        if (!earlier.caseName().equals(c.name())) {
            return Optional.of("the case " + earlier.caseName());
        } else if (!parameters(earlier.parameters()).equals(parameters(SummaryParts.parameters(c)))) {
            return Optional.of("other parameters");
        }
        // A run that broke down is there to be mended.
        boolean sameScript = earlier.failure() != null
                || Objects.equals(earlier.script(), c.script().orElse(null));
        boolean sameSetUp = List.copyOf(earlier.bodies().keySet())
                        .equals(c.bodies().stream().map(Body::name).toList())
                && List.copyOf(earlier.metrics().keySet())
                        .equals(c.metrics().stream().map(Metric::name).toList())
                && SummaryJson.tree(earlier.domain()).equals(SummaryJson.tree(SummaryParts.domain(c.domain())))
                && earlier.fluid().density() == c.fluid().density()
                && earlier.fluid().kinematicViscosity() == c.fluid().kinematicViscosity();
        return sameScript && sameSetUp ? Optional.empty() : Optional.of("another script or set-up");
    }

    /** As they are written, but for the one that usually sets the end, which is there to be changed. */
    private static Map<String, String> parameters(Map<String, Object> values) {
        Map<String, String> texts = new HashMap<>();
        values.forEach((name, value) -> texts.put(name, String.valueOf(value)));
        texts.remove("end");
        return texts;
    }

    private static boolean hasRows(Path table) throws IOException {
        if (!Files.isRegularFile(table)) {
            return false;
        }
        try (Stream<String> lines = Files.lines(table, StandardCharsets.ISO_8859_1)) {
            return lines.limit(2).count() == 2;
        }
    }
}
