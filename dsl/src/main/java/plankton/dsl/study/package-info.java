/**
 * Many runs of one case: sweeps and convergence studies, on this machine or on Slurm.
 *
 * <p>A {@link plankton.dsl.study.Study} lists its trials and gives each a folder, a {@link plankton.dsl.study.Runner}
 * starts a {@link plankton.dsl.study.Worker} process for each, and the study reads their outcomes from the folders. The
 * process of the study never runs the script, so nothing that a script does can stop it.
 */
package plankton.dsl.study;
