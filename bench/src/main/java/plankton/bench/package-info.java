/** Times Plankton and its peers as whole processes, and holds the ratios to their bars. */
package plankton.bench;
