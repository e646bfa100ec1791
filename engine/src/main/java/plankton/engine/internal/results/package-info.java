/** What a run hands to its readers, as typed values. */
package plankton.engine.internal.results;
