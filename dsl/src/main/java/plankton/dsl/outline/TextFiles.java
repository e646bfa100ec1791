package plankton.dsl.outline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import plankton.engine.internal.text.Names;

/** Reads text as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or a legacy code page. */
public final class TextFiles {
    private TextFiles() {}

    /** The text, without a byte-order mark, and with every line ending as {@code \n}. */
    public static String read(Path file) {
        return read(file, warning -> {});
    }

    /** Also warns when the file names no encoding and is not UTF-8, so that its accented letters may be misread. */
    public static String read(Path file, Consumer<String> warnings) {
        return read(file, Limits.BYTES, warnings);
    }

    static String read(Path file, int mostBytes, Consumer<String> warnings) {
        byte[] bytes = bytes(file, mostBytes);
        String text;
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            text = new String(bytes, wide);
        } else if (startsWith(bytes, "\u00EF\u00BB\u00BF") || isUtf8(bytes)) {
            text = new String(bytes, UTF_8);
        } else {
            text = new String(bytes, Charset.forName("windows-1252"));
            warnings.accept(file.getFileName() + " is not UTF-8, and was read as Windows-1252. If letters in its names"
                    + " come out wrong, save it as UTF-8.");
        }
        if (text.indexOf('\0') >= 0 || startsWith(bytes, "%PDF")) {
            throw new IllegalArgumentException(file.getFileName() + " is not a text file. " + advice(bytes));
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // Old DOS programs end a file with Ctrl-Z.
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Says that a file is missing, and names one beside it that may have been meant. */
    public static String absence(Path file) {
        String[] beside = file.toAbsolutePath().resolveSibling("").toFile().list();
        List<String> names =
                beside == null ? List.of() : Stream.of(beside).sorted().toList();
        return "There is no file " + file + "."
                + Names.nearest(String.valueOf(file.getFileName()), names)
                        .map(near -> " Did you mean `" + near + "`?")
                        .orElse("");
    }

    private static byte[] bytes(Path file, int most) {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    Files.exists(file) ? file + " is a folder or a device, not a file." : absence(file));
        }
        try {
            requireWithin(Files.size(file), most, file);
            byte[] bytes = limited(Files.newInputStream(file), most, file);
            boolean compressed = startsWith(bytes, "\u001F\u008B");
            return compressed ? limited(new GZIPInputStream(new ByteArrayInputStream(bytes)), most, file) : bytes;
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new IllegalArgumentException(
                    "Cannot read " + file + ": " + (cause == null ? "it is cut short" : cause) + ".", e);
        }
    }

    private static byte[] limited(InputStream source, int most, Path file) throws IOException {
        try (source) {
            byte[] bytes = source.readNBytes(most + 1);
            requireWithin(bytes.length, most, file);
            return bytes;
        }
    }

    private static void requireWithin(long size, int most, Path file) {
        if (size > most) {
            throw new IllegalArgumentException(
                    file.getFileName() + " is larger than the limit of " + (most >> 20) + " MB.");
        }
    }

    /** UTF-16 or UTF-32, known by its mark or by the zero bytes of its ASCII characters; otherwise null. */
    private static Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, "\u00FF\u00FE\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, "\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        int length = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, "\u00FF\u00FE") || (zeros[1] > length / 8 && zeros[1] > 10 * zeros[0])) {
            return UTF_16LE;
        }
        if (startsWith(bytes, "\u00FE\u00FF") || (zeros[0] > length / 8 && zeros[0] > 10 * zeros[1])) {
            return UTF_16BE;
        }
        return null;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static String advice(byte[] bytes) {
        if (startsWith(bytes, "PK") || startsWith(bytes, "\u00D0\u00CF")) {
            return "If it is a spreadsheet, save it as CSV.";
        }
        if (startsWith(bytes, "%PDF") || startsWith(bytes, "\u0089PNG") || startsWith(bytes, "\u00FF\u00D8")) {
            return "If it is a drawing, trace it and save it as SVG.";
        }
        return "It holds zero bytes, so it is binary or damaged.";
    }

    private static boolean startsWith(byte[] bytes, String signature) {
        return new String(bytes, 0, Math.min(bytes.length, signature.length()), ISO_8859_1).equals(signature);
    }
}
