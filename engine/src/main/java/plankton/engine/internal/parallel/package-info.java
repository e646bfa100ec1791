/** Threads for loops over blocks. Blocks are fixed by the data, so results do not depend on the thread count. */
package plankton.engine.internal.parallel;
