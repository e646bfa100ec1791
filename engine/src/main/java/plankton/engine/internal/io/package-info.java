/** The files of a result folder: tables, VTK frames and checkpoints, and the lock that lets one run write them. */
package plankton.engine.internal.io;
