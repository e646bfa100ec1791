package plankton.engine.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
public final class Names {
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** The known name closest to a word, if it is close enough to be a slip. Letter case does not count. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String best = null;
        int shortest = Math.max(1, word.length() / 3) + 1;
        for (String name : known) {
            if (Math.abs(name.length() - word.length()) < shortest) {
                int distance = distance(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                if (distance < shortest) {
                    shortest = distance;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A sentence, after a space, that suggests the nearest name or else lists the known ones. */
    public static String hint(String word, Collection<String> known) {
        if (known.isEmpty()) {
            return " The case has none.";
        }
        return nearest(word, known).map(name -> " Did you mean '" + name + "'?").orElseGet(() -> known.stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(
                        "', '", " The case has '", known.size() > MOST_LISTED ? "' and more." : "'.")));
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[] beforeLast = new int[b.length() + 1];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
                }
            }
            beforeLast = last;
            last = row;
        }
        return last[b.length()];
    }
}
