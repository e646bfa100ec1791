/** What surrounds the solver during a run: when to record, what to record, and how to stop and carry on. */
package plankton.engine.internal.run;
