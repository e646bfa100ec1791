package plankton.engine.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * Tells by its first bytes whether Plankton wrote a file. A name cannot tell that, and nor can a list of names, since a
 * user may put another file in the place of a result.
 */
public final class FileStart {
    private static final int PAGE_HEAD_BYTES = 2000;

    private FileStart() {}

    /** Whether a file starts with this text. Plankton writes no links, so a link never does. */
    public static boolean is(Path file, String beginning) throws IOException {
        String expected = bytesOf(beginning);
        return isPlain(file) && read(file, expected.length()).equals(expected);
    }

    /** Also true of what a full disk or a power cut leaves of such a file: a part of the text, or zeros. */
    public static boolean isOrWas(Path file, String beginning) throws IOException {
        if (!isPlain(file)) {
            return false;
        }
        String expected = bytesOf(beginning);
        String found = read(file, expected.length());
        return expected.startsWith(found) || found.chars().allMatch(c -> c == 0);
    }

    /** Whether it is a report, or an empty file. Each report has a policy and an icon that keep it from fetching anything. */
    public static boolean isReport(Path file) throws IOException {
        if (!isOrWas(file, "<!DOCTYPE html>")) {
            return false;
        }
        String head = read(file, PAGE_HEAD_BYTES);
        return !head.startsWith("<") || (head.contains("Content-Security-Policy") && head.contains("\"data:,\""));
    }

    public static boolean isPlain(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** Whether there is anything of that name, even a link that leads nowhere. */
    public static boolean isTaken(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** A character for each byte. */
    private static String read(Path file, int length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        }
    }

    private static String bytesOf(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
}
