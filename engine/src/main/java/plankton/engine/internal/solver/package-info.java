/** The step, and the choice of its parameters. */
package plankton.engine.internal.solver;
