package plankton.engine.internal.io;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Turns any text into one file name that is the same, and harmless, on every system and in every locale. */
public final class FileNames {
    private static final int LONGEST = 120;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private FileNames() {}

    /**
     * Keeps ASCII letters and digits, the underscore and, away from the ends, spaces, dots and hyphens. All else becomes
     * %XX for each byte of its UTF-8. A long name is cut, and ends in a checksum of the whole.
     */
    public static String safe(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        boolean device = WINDOWS_DEVICE.matcher(text).matches();
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < bytes.length; i++) {
            char c = (char) (bytes[i] & 0xff);
            boolean inner = i > 0 && i < bytes.length - 1;
            boolean plain = (c < 128 && Character.isLetterOrDigit(c)) || c == '_' || (inner && " .-".indexOf(c) >= 0);
            if (plain && !(device && i == 0)) {
                name.append(c);
            } else {
                name.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
            }
        }
        if (name.length() <= LONGEST) {
            return name.isEmpty() ? "%" : name.toString();
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return name.substring(0, LONGEST - 9) + "~" + HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
