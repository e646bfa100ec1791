/** The corrected SPH operators as sparse rows of weights, and their products with the state. */
package plankton.engine.internal.operators;
