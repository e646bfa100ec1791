/** One class for each validated problem: its runs, its references, its bars and its plots. */
package plankton.dsl.validate.studies;
