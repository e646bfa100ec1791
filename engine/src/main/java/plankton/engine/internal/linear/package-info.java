/** Krylov and multigrid solvers, and sparse rows. They know no physics, and reach long vectors only block by block. */
package plankton.engine.internal.linear;
