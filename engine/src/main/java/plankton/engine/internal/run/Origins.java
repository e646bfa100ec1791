package plankton.engine.internal.run;

import java.util.List;
import java.util.Map;

/**
 * What a checkpoint must know of the program that made its case, and that the case itself does not show.
 *
 * @param memory the holders of variables, each with its name for messages
 * @param sources the text of the code, by names for messages
 */
public record Origins(List<Map.Entry<String, Object>> memory, Map<String, String> sources) {}
