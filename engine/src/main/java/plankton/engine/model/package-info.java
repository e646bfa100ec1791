/**
 * A case as immutable values, in SI units. The parts are made by factories and changed by {@code with} methods, which
 * return a copy and accept any value; building the {@link plankton.engine.model.Case} then reports all mistakes at once.
 */
package plankton.engine.model;
