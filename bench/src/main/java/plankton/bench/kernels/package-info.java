/** JMH benchmarks of the inner loops, and of the limits that the machine sets them. */
package plankton.bench.kernels;
