package plankton.dsl.cli

import java.nio.file.Files
import spock.util.environment.RestoreSystemProperties

class ValidateCommandSpec extends CommandSpecification {
    @RestoreSystemProperties
    def 'a Taylor-Green case that #fault ends with status #status'() {
        given:
        Files.createDirectories(folder.resolve('cases/reference'))
        HOME.resolve('cases/reference').eachFile { Files.copy(it, folder.resolve("cases/reference/$it.fileName")) }
        write('cases/taylor-green.groovy', Installation.example('taylor-green').getText('UTF-8') + "time { end 0.3 }\n$line")
        System.setProperty('plankton.home', folder.toString())

        expect:
        plankton('validate', 'taylor-green', '--out', folder.resolve('out')) == status
        out =~ /(?m)^taylor-green +decay rate .* $verdict$/
        Files.exists(folder.resolve('out/report.html'))

        where:
        fault            | line                                          | status | verdict
        'is sound'       | ''                                            | 0      | 'ok'
        'is too viscous' | 'fluid { kinematicViscosity 0.011 }'          | 1      | 'MISSED'
        'breaks down'    | 'observe { run -> assert run.time < 0.01 }'   | 3      | 'FAILED'
    }

    def 'the full set runs every shipped case that has a reference, and the manual has every study'() {
        given:
        def manual = HOME.resolve('docs/validation.md').getText('UTF-8')

        when:
        plankton('validate', '--full', '--list', '--out', folder.resolve('out'))

        then:
        Installation.examples() - out.findAll(/(?m)^  ([a-z-]+)/) { it[1] } == ['custom-laws']
        out.findAll(/(?m)^[a-z]+/).unique().findAll { !manual.contains("`$it") } == []
        !Files.exists(folder.resolve('out'))
    }

    def '#arguments is refused with advice'() {
        expect:
        plankton('validate', '--out', folder.resolve('out'), *arguments) == 2
        err.contains(advice)

        where:
        arguments       | advice
        ['orbitt']      | "Did you mean 'orbit'?"
        ['rotors']      | 'add --full'
        ['--jobs', '0'] | 'at least 1'
    }
}
