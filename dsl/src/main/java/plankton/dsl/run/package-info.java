/** Runs the case of a script into a folder, and ends the process properly if the script's own code will not. */
package plankton.dsl.run;
