package plankton.dsl.cli

import java.nio.file.Files
import javax.imageio.ImageIO
import plankton.dsl.script.CaseScript

class OtherCommandsSpec extends CommandSpecification {
    def 'check warns of a table that grows as the square of the bodies: #warns'() {
        given:
        def file = write('case.groovy', """domain { size 0.154, 0.154; periodic 'x', 'y' }
fluid { density 1000; kinematicViscosity 1e-4 }
484.times { i ->
    body("b\$i") { shape circle(1.5.mm); at((i % 22 + 0.5) * 7.mm, (i.intdiv(22) + 0.5) * 7.mm) }
    force($label, on: "b\$i") { b, t -> vec(0, 0) }
}
resolution { spacing 1.4.mm }
time { end 1 }""")

        expect:
        plankton('check', file, '--picture', folder.resolve('case.png')) == 0
        err.contains('MB for each sample, as each of the 484 bodies has columns for all 484 labels') == warns

        where:
        label      | warns
        '"trap$i"' | true
        "'trap'"   | false
    }

    def 'check gives sizes, cost, warnings and a picture'() {
        given:
        def file = write('case.groovy', SMALL + "body('block') { shape rectangle(0.02, 0.01); at 0.05, 0.069; density 2000 }")

        when:
        def status = plankton('check', file, '--picture', folder.resolve('look.png'))

        then:
        status == 0
        out.contains('0.1 x 0.1 m')
        out =~ /block +\(0.05, 0.069\) +0.02 x 0.01 +0.4 +1.667e-5 +free/
        ['particles', 'Reynolds', 'steps', 'MB'].every { out.contains(it) }
        !out.contains('Mach')
        err =~ /warning: .*'bead'.*'block'|warning: .*'block'.*'bead'/
        ImageIO.read(folder.resolve('look.png').toFile()).width > 100
    }

    def 'check refuses a slip of units that asks for billions of particles'() {
        expect:
        plankton('check', write('case.groovy', SMALL), '-p', 'spacing=2um') == 2
        err.contains('case.groovy:4: ')
        err.contains('unit')
    }

    def 'check names the line of a law that returns nonsense at the start'() {
        expect:
        plankton('check', write('case.groovy', SMALL + "force('push', on: 'bead') { body, t -> 1e-3 }")) == 2
        err.contains('case.groovy:7: ')
    }

    def 'check and run warn of boundary layers that are thinner than the particles'() {
        given:
        def shear = "domain { wall 'top', velocity: [0.05, 0] }; fluid { kinematicViscosity $viscosity }\n"

        expect:
        plankton('check', write('case.groovy', SMALL + shear), '--picture', folder.resolve('look.png')) == 0
        err.contains('boundary layers') == warned
        runWith(shear) == 0
        summary().warnings.any { it.contains('boundary layers') } == warned

        where:
        viscosity || warned
        1e-4      || false
        1e-6      || true
    }

    def 'check foresees refinement that needs a flow'() {
        expect:
        plankton('check', write('case.groovy', SMALL + 'resolution { refine 2, by: errorEstimate() }'), '--picture', folder.resolve('look.png')) == 0
        out.contains('to be refined down to 0.00249 m')
    }

    def 'new writes a case, and never overwrites a file'() {
        given:
        def file = folder.resolve('mine.groovy')

        expect:
        plankton('new', folder.resolve('mine')) == 0
        CaseScript.load(file, [:], []).model().bodies()*.name() == ['bead']

        when:
        file.text = 'my work'

        then:
        plankton('new', file, '--from', 'rotors') == 2
        file.text == 'my work'
    }

    def 'new adds comments to #example and nothing else'() {
        given:
        def code = { path -> path.readLines().findAll { it && !it.startsWith('//') } }

        expect:
        plankton('new', folder.resolve('mine'), '--from', example) == 0
        code(folder.resolve('mine.groovy')) == code(Installation.example(example))
        folder.resolve('mine.groovy').text.contains('// The box.')
        CaseScript.load(folder.resolve('mine.groovy'), [:], []).model().name() == 'mine'

        where:
        example << Installation.examples()
    }

    def 'new suggests the nearest example'() {
        expect:
        plankton('new', folder.resolve('mine'), '--from', 'rotor') == 2
        err.contains('Did you mean `rotors`?')
    }

    def 'report writes the page again'() {
        given:
        runWith('')
        Files.delete(folder.resolve('results/report.html'))

        expect:
        plankton('report', folder.resolve('results')) == 0
        Files.size(folder.resolve('results/report.html')) > 0
    }

    def 'a report that cannot be written is named'() {
        given:
        runWith('')
        Files.delete(folder.resolve('results/report.html'))
        write('results/report.html/mine.txt', 'mine')

        expect:
        plankton('report', folder.resolve('results')) == 3
        err.startsWith("Cannot write ${folder.resolve('results/report.html')}: ")
    }

    def 'bash completes commands, options and examples'() {
        given:
        plankton('completion')
        def script = write('complete.bash', out + '''
            offer() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_plankton; echo "${COMPREPLY[@]}"; }
            offer plankton ch; offer plankton run --res; offer plankton new x --from roto''')

        expect:
        ['bash', script.toString()].execute().text.readLines() == ['check', '--resume', 'rotors']
    }

    def 'the help of every command has examples, and the manual has every option'() {
        given:
        plankton('--help')
        def commands = out.findAll(/(?m)^  (\w+)  +[A-Z]/) { it[1] }
        def manual = HOME.resolve('docs').toFile().listFiles().findAll { it.name.endsWith('.md') }*.getText('UTF-8').join()

        expect:
        commands.containsAll(['run', 'check', 'new', 'report'])
        commands.each { command ->
            assert plankton(command, '--help') == 0
            assert out.contains('Example')
            assert out.findAll(/--[a-z][a-z-]+/).findAll { !manual.contains(it) } == []
        }
    }
}
