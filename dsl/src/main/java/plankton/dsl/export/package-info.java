/** Figures, movies and regular grids of the flow, fitted to the frames of a result folder. */
package plankton.dsl.export;
