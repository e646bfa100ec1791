/** The commands that take one case, and what all commands share. Messages go to standard error, results to standard output. */
package plankton.dsl.cli;
