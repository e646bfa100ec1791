package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/**
 * The identity of a file that this process holds open. If it is deleted, writing to it still succeeds, and another run
 * may make a new file of its name.
 */
public final class OpenFile {
    private final Path path;
    private final Object key;

    /** The name no longer leads to the file that was opened. */
    public static final class DisplacedException extends IOException {
        private static final long serialVersionUID = 1L;

        private final boolean isFolder;

        DisplacedException(Path file) {
            super((file.endsWith(Layout.LOCK) ? "the folder" : file.getFileName())
                    + " was deleted, moved or replaced while it was being written");
            isFolder = file.endsWith(Layout.LOCK);
        }

        /** Whether it is the lock, and so most likely the whole folder, that has gone. */
        public boolean isFolder() {
            return isFolder;
        }
    }

    OpenFile(Path path) throws IOException {
        this.path = path;
        key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    /** @param written how much of it there must be */
    void requireInPlace(long written) throws IOException {
        BasicFileAttributes now;
        try {
            now = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (NoSuchFileException gone) {
            throw new DisplacedException(path);
        }
        if (!Objects.equals(now.fileKey(), key) || now.size() < written) {
            throw new DisplacedException(path);
        }
    }
}
