package plankton.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The launcher of one build of Plankton, and the folder of the cases that it is to run. */
record Build(Path launcher, Path cases) {
    static Build ofClone(Path home) {
        return new Build(home.resolve("scripts/plankton"), home.resolve("cases"));
    }

    /** From {@code scripts/plankton} of a clone or {@code bin/plankton} of an archive, with the cases beside it. */
    static Build ofLauncher(Path launcher) throws IOException {
        if (!Files.isRegularFile(launcher) || !Files.isExecutable(launcher)) {
            throw new IllegalArgumentException("--release: " + launcher + " is not a program.");
        }
        Path real = launcher.toRealPath();
        Path cases = real.getParent().resolveSibling("cases");
        if (!Files.isDirectory(cases)) {
            throw new IllegalArgumentException("--release: the cases of " + launcher + " are not in " + cases + ".");
        }
        return new Build(real, cases);
    }

    Build running(Path otherCases) {
        return new Build(launcher, otherCases);
    }
}
