/** Rigid bodies and walls: where they are, the points on their surfaces, and the laws that act on them. */
package plankton.engine.internal.bodies;
