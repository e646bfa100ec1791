package plankton.engine.model;

import java.io.Serializable;

/**
 * One thing that is wrong with a case. The first three components say where, in the words of the case language, so that
 * a script can point at the line.
 *
 * @param block such as {@code fluid}, {@code body}, {@code force} or {@code metric}; empty for the case as a whole
 * @param name of the body, group, side, law, line, probe or metric; empty if the block has none
 * @param word within the block, such as {@code density}; empty for the block as a whole
 * @param message a sentence or two that stand by themselves
 */
public record Mistake(String block, String name, String word, String message) implements Serializable {}
