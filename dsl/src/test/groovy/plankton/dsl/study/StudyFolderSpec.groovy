package plankton.dsl.study

import java.nio.file.Files
import java.nio.file.Path
import plankton.dsl.script.ScriptSpecification

class StudyFolderSpec extends ScriptSpecification {
    Path study

    def setup() {
        study = folder.resolve('study')
        write('laws.groovy', '// none yet')
        write('wedge.csv', '0,0\n0.2,0\n0,0.2\n')
        write('classes/Law.class', 'first')
        write('case.groovy', BASE + "include 'laws.groovy'\nbody('wedge') { shape outline('wedge.csv'); at 0.5, 0.5 }\n")
    }

    def 'a study does not go on after #file has changed, and does once it is put back'() {
        given:
        open().close()
        def before = folder.resolve(file).text

        when:
        write(file, before + '\n')
        open()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains("since ${file.takeBefore('/') ?: file} has changed")

        when:
        write(file, before)
        open().close()

        then:
        noExceptionThrown()

        where:
        file << ['case.groovy', 'laws.groovy', 'wedge.csv', 'classes/Law.class']
    }

    def 'a folder that holds #name is refused, and left as it is'() {
        given:
        write("study/$name", text)

        when:
        open()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(reason)
        study.resolve(name).text == text

        where:
        name           | text                        | reason
        'results.csv'  | 'mine'                      | 'already holds results.csv'
        'summary.json' | '{}'                        | 'already holds summary.json'
        'study.json'   | '{"mine": true}'            | 'already holds study.json'
        'study.json'   | '{"format": 2, "kind": []}' | 'needs a later release'
    }

    def "an overwrite does not replace a user's #name, whether or not a study was there"() {
        given:
        if (afterAStudy) {
            open().close()
        }
        write("study/$name", 'mine')

        when:
        open(true)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains("already holds $name,")
        study.resolve(name).text == 'mine'

        where:
        [name, afterAStudy] << [['results.csv', 'report.html'], [false, true]].combinations()
    }

    def 'a study whose manifest was cut short goes on only with --overwrite'() {
        given:
        open().close()
        write('study/study.json', study.resolve('study.json').text.take(30))

        when:
        open()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains('no readable study.json')

        when:
        open(true).close()

        then:
        Manifest.read(study).present
    }

    def 'without --out, a study finds its folder again, and gets a new one for other parameters or a changed script'() {
        given:
        def usual = { Map parameters ->
            def manifest = Manifest.of('sweep', variant().with(parameters), inputs())
            def path = StudyFolder.usual(folder.resolve('out'), manifest, variant().home(), false, new PrintWriter(new StringWriter()))
            StudyFolder.open(path, manifest, variant().home(), false).close()
            folder.relativize(path).toString()
        }

        expect:
        usual(a: '1') == 'out/case/sweep-001'
        usual(b: '1') == 'out/case/sweep-002'
        usual(a: '2') == 'out/case/sweep-001'

        when:
        write('laws.groovy', '// changed')

        then:
        usual(a: '1') == 'out/case/sweep-003'
    }

    def 'one study at a time works in a folder'() {
        given:
        def first = open()

        when:
        open()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.startsWith('Another study')

        cleanup:
        first.close()
    }

    def "overwriting deletes the results of every earlier run, and none of the user's files"() {
        given:
        open().close()
        ['task.json', 'outcome.json', 'checkpoint.bin', 'frames/particles-000000.vtp', 'notes.txt'].each { write("study/runs/a=1/$it", '') }
        ['task.json', '.plankton-lock', 'frames/particles-000000.vtp'].each { write("study/runs/a=2/$it", '') }
        ['convergence.csv', 'runs/mine/task.json', 'slurm/mine.runs'].each { write("study/$it", 'mine') }
        write('laws.groovy', '// changed')

        when:
        open(true).close()

        then:
        ['convergence.csv', 'runs/mine/task.json', 'slurm/mine.runs'].every { study.resolve(it).text == 'mine' }
        study.resolve('runs').toFile().list().sort() == ['a=1', 'mine'] as String[]
        study.resolve('runs/a=1').toFile().list() == ['notes.txt'] as String[]
    }

    def 'a worker refuses a script that changed while its run was waiting'() {
        given:
        def run = new TaskFolder(folder.resolve('run'))
        run.assign(new TaskFolder.Task(variant(), inputs()))
        write('laws.groovy', 'gravity 0, -1')

        when:
        new Worker(run.path(), false, new PrintWriter(new StringWriter())).run { }

        then:
        run.outcome().describe().startsWith('invalid: laws.groovy has changed')
        !Files.exists(run.path().resolve('summary.json'))
    }

    def 'different values get different plain folder names, also where case is ignored'() {
        given:
        def texts = ['../up', '..', 'a/b', 'a,b=c', 'a', 'A', '', '$(x) `y`', 'line\nbreak', 'é', 'x' * 300, 'x' * 301]

        when:
        def names = texts.collect { Trial.nameOf([label: new Value(it, false)], null) }

        then:
        names*.toLowerCase().toSet().size() == texts.size()
        names.every { it ==~ /label=[\w%~. -]{1,140}/ }
    }

    private Variant variant() {
        Variant.of(folder.resolve('case.groovy'), [folder.resolve('classes')])
    }

    private Inputs inputs() {
        Inputs.of(variant().home(), Prospect.of(variant()).files())
    }

    private StudyFolder open(boolean overwrite = false) {
        StudyFolder.open(study, Manifest.of('sweep', variant(), inputs()), variant().home(), overwrite)
    }
}
