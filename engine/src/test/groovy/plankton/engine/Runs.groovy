package plankton.engine

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.Metric
import plankton.engine.model.Numerics
import plankton.engine.model.Resolution
import plankton.engine.model.Signal
import plankton.engine.model.Time

/** What the specifications of whole runs share. */
class Runs {
    /** A channel flow past a fixed post, of about 130 particles and 100 steps. */
    static Case.Builder tiny(String post = 'post') {
        Case.builder('tiny')
                .domain(Domain.of(1, 1).withPeriodicX())
                .fluid(Fluid.ofDensity(1).withKinematicViscosity(0.1).withAcceleration(Signal.constant(Vec.of(0.1, 0))))
                .body(Body.of(post, Shape.circle(0.17)).withPosition(Vec.of(0.5, 0.5)).fixed())
                .resolution(Resolution.of(1d / 12))
                .time(Time.until(1))
                .numerics(Numerics.automatic().withStep(0.01))
                .metric(Metric.of('flow') { it.superficialVelocity.x })
    }

    static Simulation simulation(Case.Builder builder, Path folder) {
        Simulation.of(builder.build()).writeTo(folder).threads(1)
    }

    static Simulation atStep(Simulation simulation, long step, Closure action) {
        simulation.listener(new RunListener() {
            void progressed(Progress progress) {
                if (progress.steps() == step) {
                    action()
                }
            }
        })
    }

    static Result stopAt(Simulation simulation, long step) {
        atStep(simulation, step) { simulation.requestStop() }.run()
    }

    static Simulation telling(Simulation simulation, List<String> notices) {
        simulation.listener(new RunListener() {
            void notice(String message) { notices << message }
        })
    }

    static Map summary(Path folder) {
        new JsonSlurper().parse(folder.resolve('summary.json').toFile(), 'UTF-8') as Map
    }

    /** A digest of each file in a folder, by its relative path. */
    static Map<String, String> digests(Path folder) {
        Files.walk(folder).withCloseable { files ->
            files.filter { Files.isRegularFile(it) }.toList().collectEntries { [folder.relativize(it).toString(), Files.readAllBytes(it).md5()] }
        }
    }

    /** All that must not depend on threads and interruptions. */
    static Map outcome(Path folder) {
        digests(folder).findAll { it.key ==~ /.*\.(csv|pvd|vtp)/ } + summary(folder).findAll { !(it.key in ['seconds', 'warnings']) }
    }
}
