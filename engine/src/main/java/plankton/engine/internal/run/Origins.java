package plankton.engine.internal.run;

import java.util.List;
import java.util.Map;

/**
 * What a result must know of the program that made its case, and that the case itself does not show.
 *
 * @param memory the holders of variables, each with its name for messages
 * @param sources the text of the code, by names for messages
 * @param files those to keep copies of, by their paths among the copies
 */
public record Origins(List<Map.Entry<String, Object>> memory, Map<String, String> sources, Map<String, byte[]> files) {}
