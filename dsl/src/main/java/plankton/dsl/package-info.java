/** The program's entry point. */
package plankton.dsl;
