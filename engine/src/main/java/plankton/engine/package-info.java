/** The way into the engine: a {@link plankton.engine.Simulation} runs a case and gives a {@link plankton.engine.Result}. */
package plankton.engine;
