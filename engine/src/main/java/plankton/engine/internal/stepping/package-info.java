/** The state of a run, the implicit step that gives the next one, its length, and steady states. */
package plankton.engine.internal.stepping;
