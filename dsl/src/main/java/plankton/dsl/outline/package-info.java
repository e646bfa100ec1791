/**
 * Reads the files that users bring: shapes from SVG, WKT and point lists, and text in whichever encoding it was saved.
 * Every refusal is an {@link java.lang.IllegalArgumentException} whose message names the file, the place and the cause.
 */
package plankton.dsl.outline;
