/** The way in to the numerics: it picks the scheme, watches the health of a run, and shows its flow. */
package plankton.engine.internal.solver;
