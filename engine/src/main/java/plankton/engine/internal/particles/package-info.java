/** Storage of the fluid particles, the box that holds them, and neighbour search. */
package plankton.engine.internal.particles;
