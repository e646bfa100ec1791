package plankton.dsl.study

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import plankton.dsl.Main
import plankton.dsl.cli.CommandSpecification
import spock.lang.Shared
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** Runs studies in this process, whose workers are real processes on the classes under test. */
abstract class StudySpecification extends CommandSpecification {
    /** A channel flow of 100 particles, for four steps. */
    static final String TINY = '''domain { size 0.1, 0.1; periodic 'x' }
fluid { density 1000; kinematicViscosity 1e-4; acceleration param('g', 1e-4), 0 }
resolution { spacing param('spacing', 10.mm) }
time { end 0.04 }
numerics { step 0.01 }
metric('flow') { run -> run.superficialVelocity.x }
'''

    /** It says when it is under way, and dawdles until it is told that this is enough. */
    static final String DAWDLING = '''def beside = { String name -> new File('%s', name) }
time { end 10; stopWhen { beside('enough').exists() } }
observe { run -> if (run.time > 0) { beside('under way').text = ''; Thread.sleep(200) } }
'''

    @Shared
    @TempDir
    Path tools

    @Shared
    Path script

    def patiently = new PollingConditions(timeout: 60, delay: 0.1)

    def setupSpec() {
        script = Files.writeString(tools.resolve('plankton'), """#!/bin/sh
exec '${System.getProperty('java.home')}/bin/java' -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djava.awt.headless=true \\
    -Dplankton.launcher="\$0" '-Dplankton.cache=$tools' \$JAVA_OPTS \\
    -cp '${System.getProperty('java.class.path')}' $Main.name "\$@"
""")
        script.toFile().executable = true
        System.setProperty('plankton.launcher', script.toString())
    }

    def cleanupSpec() {
        System.clearProperty('plankton.launcher')
    }

    Launcher launcher() {
        new Launcher(script, false, Optional.empty())
    }

    Path dawdlingCase() {
        write('case.groovy', TINY + DAWDLING.formatted(folder))
    }

    static Resources resources(Map asked = [:]) {
        new Resources(Optional.ofNullable(asked.jobs), Optional.ofNullable(asked.threads), Optional.ofNullable(asked.megabytes as Long))
    }

    static Map json(Path file) {
        new JsonSlurper().parse(file) as Map
    }

    /** The rows of a table, by the names of its columns. */
    static List<Map<String, String>> rowsOf(Path file) {
        def lines = file.readLines('UTF-8').collect { line ->
            (line + ',').findAll(/"((?:[^"]|"")*)",|([^,]*),/) { all, quoted, plain -> quoted?.replace('""', '"') ?: plain }
        }
        lines.tail().collect { [lines.head(), it].transpose().collectEntries() }
    }
}
