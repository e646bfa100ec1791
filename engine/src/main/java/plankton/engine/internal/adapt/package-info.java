/** Where the particles are and how large: seeding, estimating, marking, resizing and shifting. */
package plankton.engine.internal.adapt;
