package plankton.dsl.study

import static plankton.dsl.study.Study.Grade.DONE
import static plankton.dsl.study.Study.Grade.FAILED
import static plankton.dsl.study.Study.Grade.UNFINISHED

import java.nio.file.Files
import spock.lang.Timeout

/** Limits, other clusters and lost tasks. The workers are a few lines of shell, since only their ends matter here. */
@Timeout(180)
class SlurmQueueSpec extends SlurmSpecification {
    static final List<String> THREE_ON_FAR = ['--clusters=far', '--qos=three']

    def 'five runs pass through a queue that takes three, each once'() {
        given: 'no task ends before the queue has been full'
        def worker = "until [ -e '$folder/go' ]; do sleep 0.1; done; echo \"\$run\" >>'$folder/done'; $FINISH"
        def study = plan(g: '1..5')
        def gate = Thread.start {
            patiently.eventually { assert messages.toString().contains('QOSMaxSubmitJobPerUserLimit') }
            write('go', '')
        }

        expect:
        submit(study, sbatch: THREE_ON_FAR, worker: worker) == DONE
        statuses() == ['finished'] * 5
        folder.resolve('done').readLines().size() == 5

        cleanup:
        gate.join()
    }

    def 'detached, a study fills the queue of its cluster, finds it again without being told where, and says what is left'() {
        given:
        def study = plan(g: '1..5')

        expect:
        submit(study, sbatch: THREE_ON_FAR, partition: 'closed', detach: true) == UNFINISHED
        tasksOn('far') == 3
        statuses() == ['pending'] * 5
        messages.toString().contains('Not submitted yet: 2 of the runs')

        when:
        conduct(study, remote, Runner.local(launcher(), resources(), new PrintWriter(messages)))

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message =~ /`scancel --clusters=far [\d ]+`/
    }

    def 'a limit that no ending job can lift is a refusal'() {
        when:
        submit(plan(g: '1,2'), sbatch: ['--qos=none'])

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains('QOSMaxSubmitJobPerUserLimit')
    }

    def 'of several clusters one takes all the arrays, whatever their size may be'() {
        when:
        submit(plan(g: '1..5'), sbatch: ['-Mnear,far'], partition: 'closed', detach: true)

        then:
        ['near', 'far'].collect { tasksOn(it) }.sort() == [0, 5]
    }

    def 'with #situation, a task gets #least to #most MB'() {
        when:
        submit(plan(spacing: spacing), sbatch: sbatch, partition: 'closed', detach: true)

        then:
        (slurm('squeue', '--noheader', '--noconvert', '--format=%m').find(/\d+/) as int) in least..most

        where:
        situation                       | spacing  | sbatch                | least | most
        '440,000 particles'             | '0.15mm' | []                    | 1100  | 4000
        'a small run'                   | '10mm'   | []                    | 1000  | 1000
        "the user's own option"         | '0.15mm' | ['--mem-per-cpu=700'] | 700   | 700
        'a need that the nodes refuse'  | '0.05mm' | []                    | 1000  | 1000
    }

    def "a task that exceeds its memory fails with Slurm's reason"() {
        expect:
        submit(plan(g: '1'), sbatch: ['--mem=20M'], worker: 'head -c 100M /dev/zero | sort | sleep 60') == FAILED
        messages.toString() =~ /g=1 failed: Slurm says: FAILED, StepId=\d+.batch exceeded memory limit .* Ask for more with --mem/
    }

    def "a task whose node fails, and one that is cancelled in the queue, have Slurm's reasons"() {
        given:
        def study = plan(g: '1,2')
        def loss = Thread.start {
            patiently.eventually { assert Files.exists(remote.resolve('runs/g=1/under way')) }
            slurm('scancel', '--me', '--state=PENDING')
            slurm('scontrol', 'update', 'NodeName=node', 'State=DOWN', 'Reason=test')
        }

        when:
        submit(study, jobs: 1, sbatch: ['--no-requeue'], worker: ': >"$run/under way"; exec sleep 60')

        then:
        statuses() == ['failed', 'pending']
        messages.toString().contains('g=1 failed: Its task left no result. Slurm says: NODE_FAIL')
        messages.toString().contains('g=2 pending: It never started. Slurm says: CANCELLED.')

        cleanup:
        loss.join()
        // It fails if the node has come back by itself.
        ['scontrol', 'update', 'NodeName=node', 'State=RESUME'].execute().waitFor()
    }

    def 'a result that the file system shows late is waited for'() {
        given:
        def late = Thread.start {
            patiently.eventually { assert messages.toString().contains('waiting up to a minute') }
            slurm('sh', '-c', 'run=$0; ' + FINISH, remote.resolve('runs/g=1'))
        }

        expect:
        submit(plan(g: '1'), worker: 'rm "$run/.started"') == DONE
        statuses() == ['finished']

        cleanup:
        late.join()
    }

    def "a clone's build is linked to the lists of queued runs, until they end"() {
        given:
        def links = Files.createDirectories(folder.resolve('build/in-use')).toFile()
        def study = plan(g: '1')

        when:
        submit(study, worker: FINISH, detach: true, partition: 'closed')

        then:
        links.listFiles()*.text == ['g=1\n']

        when:
        slurm('scancel', '--me')
        submit(study, worker: FINISH)

        then:
        !links.listFiles().any { it.exists() }
    }

    def 'the queued runs of release 1.0, which kept only their list, are not submitted twice'() {
        given:
        def study = plan(g: '1,2')
        submit(study, partition: 'closed', detach: true)
        remote.resolve('slurm').toFile().listFiles().findAll { it.name.endsWith('.json') }*.delete()

        expect:
        submit(study, partition: 'closed', detach: true) == DONE
        tasksOn('near') == 2
    }
}
