package plankton.engine.plugin;

import plankton.engine.geometry.Vec;

/**
 * A cut across a narrow gap.
 *
 * @param middle as far from one surface as from the other
 * @param normal the unit vector across the gap, from the second surface to the first
 * @param length of the gap that this cut stands for: its weight in an integral along the gap
 */
public record GapSection(Vec middle, Vec normal, double width, double length) {}
