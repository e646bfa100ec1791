package plankton.dsl.study

import static plankton.dsl.study.Study.Grade.DONE
import static plankton.dsl.study.Study.Grade.INVALID

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Timeout

/** Whole studies, with real workers. */
@Timeout(180)
class SlurmSpec extends SlurmSpecification {
    def 'a sweep that needs two arrays gives the same bytes as on this machine'() {
        given:
        def study = plan(write('case.groovy', TINY), spacing: '10mm,-1,9mm,8mm')
        def local = folder.resolve('local')
        def tables = { Path root ->
            Files.walk(root).filter { it.toString() ==~ /.*\.(csv|vtp)/ }.toList().collectEntries { [root.relativize(it), it.bytes as List] }
        }

        expect:
        submit(study, megabytes: 600) == INVALID
        conduct(study, local, Runner.local(launcher(), resources(), new PrintWriter(messages))) == INVALID
        messages.toString().findAll(/an array of \d/) == ['an array of 2', 'an array of 1']
        rowsOf(remote.resolve('results.csv'))*.status == ['finished', 'invalid', 'finished', 'finished']
        tables(remote) == tables(local)
    }

    def 'the options reach Slurm, and only what it no longer has is submitted again'() {
        given:
        def file = write('case.groovy', TINY)
        def study = plan(file, g: '1,2,3')
        def queue = { slurm('squeue', '--noheader', '--array', '--format=%i').readLines().sort() }

        when:
        int status = plankton('sweep', file, '-p', 'g=1,2,3', '--out', remote, '--slurm', '--detach', '--partition', 'closed',
                '--time', '90', '--memory', '1G', '--cores', 2, '--jobs', 1, '--sbatch=--comment=mine')
        def (first, second) = err.findAll(/submitted job (\d+)/) { it[1] }
        def job = slurm('scontrol', 'show', 'job', second).tokenize()

        then:
        status == 0
        job.containsAll(['Partition=closed', 'TimeLimit=01:30:00', 'MinMemoryNode=1G', 'CPUs/Task=2', 'ArrayTaskThrottle=1', 'Comment=mine'])
        job.any { it.startsWith("Dependency=afterany:$first") }
        rowsOf(remote.resolve('results.csv'))*.status == ['pending'] * 3

        when:
        def before = queue()

        then:
        submit(study, partition: 'closed', detach: true) == DONE
        queue() == before

        when:
        slurm('scancel', "${first}_1")
        submit(study, partition: 'closed', detach: true)

        then:
        queue().size() == 3
        remote.resolve('slurm').toFile().listFiles().findAll { it.name.endsWith('.runs') }*.text.sort() == ['g=1\ng=2\n', 'g=2\n', 'g=3\n']

        when:
        conduct(study, remote, Runner.local(launcher(), resources(), new PrintWriter(messages)))

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains("scancel $first $second")
    }

    def 'the warning of a time limit makes a task checkpoint, and it goes on when it is submitted again'() {
        given:
        def study = plan(dawdlingCase(), g: '1e-4')
        submit(study, detach: true)
        patiently.eventually { assert Files.exists(folder.resolve('under way')) }

        when:
        slurm('scancel', '--me', '--batch', '--signal=TERM')
        patiently.eventually { assert slurm('squeue', '--noheader').empty }
        write('enough', '')

        then:
        json(remote.resolve('runs/g=0.0001/summary.json')).status == 'stopped'
        submit(study) == DONE
        remote.resolve('runs/g=0.0001/log.txt').text.contains('Resuming at t = ')
    }

    def "a site's defaults neither hide the cluster nor take the environment from the nodes, and one lost answer is no failure"() {
        given:
        def file = write('case.groovy', TINY + "metric('marked') { run -> System.getenv('MARK') == 'mine' ? 1 : 0 }")
        def path = commandsOnPath(squeue: failingOnce('echo "slurm_load_jobs error: Socket timed out on send/recv operation" >&2'))

        when:
        def log = launch([SBATCH_CLUSTERS: 'far', SBATCH_EXPORT: 'NONE', MARK: 'mine', PATH: path],
                'sweep', file, '-p', 'g=1', '--out', remote, '--slurm')

        then:
        log.contains('to the cluster far')
        rowsOf(remote.resolve('results.csv')).collect { [it.status, it.marked] } == [['finished', '1.0']]
        folder.resolve('squeue.calls').readLines().with { it.size() > 1 && it.every { call -> call.startsWith('--clusters=far --me ') } }
    }

    def 'an array that sbatch left unanswered is submitted once, when Slurm #what'() {
        given:
        def path = commandsOnPath(sbatch: failingOnce(action + '; echo "sbatch: error: Socket timed out on send/recv operation" >&2'))

        when:
        launch([PATH: path], 'sweep', write('case.groovy', TINY), '-p', 'g=1,2', '--out', remote, '--slurm', '--detach', '--partition', 'closed')

        then:
        tasksOn('near') == 2

        where:
        what         | action
        'took it'    | '"$real" "$@" >/dev/null'
        'dropped it' | 'true'
    }

    def "a refusal is shown in sbatch's own words"() {
        expect:
        plankton('sweep', write('case.groovy', TINY), '-p', 'g=1', '--out', remote, '--slurm', '--partition', 'nowhere') == 2
        err.contains('sbatch: error: invalid partition specified: nowhere')
        remote.resolve('slurm').toFile().list() == []
    }

    def 'a limit of #time gets an early warning: #warned'() {
        expect:
        new SlurmOptions(Optional.empty(), Optional.ofNullable(time), [], false).forSbatch().contains('--signal=B:TERM@60') == warned

        where:
        time       | warned
        null       | true
        '30'       | true
        '1:00:00'  | true
        '1'        | false
        '00:02:00' | false
    }

    /** Puts scripts before Slurm's commands, which they find as $real. Each notes its calls. */
    private String commandsOnPath(Map<String, String> scripts) {
        scripts.each { name, text ->
            def real = slurm('sh', '-c', "command -v $name").trim()
            write("bin/$name", "#!/bin/sh\nreal='$real'\necho \"\$*\" >>'$folder/${name}.calls'\n$text").toFile().executable = true
        }
        "${folder.resolve('bin')}:${System.getenv('PATH')}"
    }

    private static String failingOnce(String how) {
        'if [ ! -e "$0.failed" ]; then : >"$0.failed"; ' + how + '; exit 1; fi; exec "$real" "$@"'
    }

    private String launch(Map environment, Object... arguments) {
        def builder = new ProcessBuilder([script, *arguments]*.toString()).redirectErrorStream(true)
        builder.environment().putAll(environment)
        def process = builder.start()
        def log = process.inputStream.text
        assert process.waitFor() == 0: log
        log
    }
}
