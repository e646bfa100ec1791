package plankton.dsl.study

import static java.nio.file.StandardOpenOption.CREATE
import static java.nio.file.StandardOpenOption.WRITE

import java.nio.channels.FileChannel
import java.nio.file.Path
import spock.lang.AutoCleanup
import spock.lang.Requires
import spock.lang.Shared

/**
 * Against the Slurm that `.ci/with-slurm` starts. The arrays of its default cluster hold two tasks, and its partition
 * `closed` starts none.
 */
@Requires(value = { env.PLANKTON_TEST_SLURM || env.CI }, inherited = true)
abstract class SlurmSpecification extends StudySpecification {
    /** What a worker leaves when its run is complete. `$run` is its folder. */
    static final String FINISH =
            '''echo '{"state": "FINISHED", "message": "", "metrics": {}, "references": {}, "warnings": []}' >"$run/outcome.json"'''

    def messages = new StringWriter()
    Path remote

    /** Specifications run in several processes, and one at a time may use the cluster. */
    @Shared
    @AutoCleanup
    FileChannel turn

    def setupSpec() {
        assert System.getenv('PLANKTON_TEST_SLURM'): 'In CI, the tests must run under .ci/with-slurm.'
        turn = FileChannel.open(Path.of(System.getenv('SLURM_CONF')).resolveSibling('tests.lock'), CREATE, WRITE)
        turn.lock()
    }

    def setup() {
        remote = folder.resolve('it\'s 100%a $HOME')
    }

    def cleanup() {
        if (System.getenv('PLANKTON_TEST_SLURM')) {
            ['near', 'far'].each { slurm('scancel', "--clusters=$it", '--me') }
        }
    }

    Study plan(Map parameters, Path file = write('case.groovy', TINY)) {
        Study.sweep(file, [], parameters, [], launcher())
    }

    /** With `worker`, the tasks run those lines of shell in place of a simulation. */
    Study.Grade submit(Map asked = [:], Study study) {
        def options = new SlurmOptions(Optional.ofNullable(asked.partition), Optional.empty(), asked.sbatch ?: [], asked.detach ?: false)
        def starter = launcher()
        if (asked.worker) {
            def worker = write('build/bin/plankton', "#!/bin/sh\nfor run; do :; done\n$asked.worker\n")
            worker.toFile().executable = true
            starter = new Launcher(worker, false, Optional.empty())
        }
        conduct(study, remote, Runner.slurm(starter, resources(asked), options, new PrintWriter(messages)))
    }

    Study.Grade conduct(Study study, Path out, Runner runner) {
        study.conduct(Optional.of(out), false, runner, new PrintWriter(messages)).grade()
    }

    List<String> statuses() {
        rowsOf(remote.resolve('results.csv'))*.status
    }

    /** With the cluster's own configuration, since squeue spells out only arrays of a size that that allows. */
    static int tasksOn(String cluster) {
        def configuration = Path.of(System.getenv('SLURM_CONF')).resolveSibling("../$cluster/slurm.conf")
        slurm('env', "SLURM_CONF=$configuration", 'squeue', '--noheader', '--array').readLines().size()
    }

    static String slurm(Object... command) {
        def process = new ProcessBuilder(command*.toString()).redirectErrorStream(true).start()
        def answer = process.inputStream.text
        assert process.waitFor() == 0: answer
        answer
    }
}
