package plankton.engine.internal.run

import plankton.engine.geometry.Vec
import plankton.engine.internal.io.Checkpoint
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.InvalidCaseException
import plankton.engine.model.Resolution
import plankton.engine.model.Time
import plankton.engine.plugin.Observer
import plankton.engine.plugin.RunView
import spock.lang.Specification

class PluginMemorySpec extends Specification {
    static class Odometer {
        double travelled
    }

    static class Turn implements Serializable {
        double angle
    }

    static class Tumbler implements Observer {
        final Random random
        final Odometer odometer = new Odometer()
        double rate = 1
        Vec heading = Vec.of(1, 0)
        List<Turn> turns = []
        transient int calls

        Tumbler(Random random = new Random(1)) { this.random = random }

        void observe(RunView run) {
            turns << new Turn(angle: rate * random.nextGaussian())
            heading = heading.rotated(turns.last().angle)
            odometer.travelled++
            calls++
        }
    }

    static class Forgetful implements Observer {
        Map<String, Odometer> perBody = [:]

        void observe(RunView run) { perBody.a = new Odometer() }
    }

    Checkpoint checkpoint = new Checkpoint()

    def 'fields come back: plain, final, nested, and of classes of the user; transient ones do not'() {
        given:
        def (unbroken, resumed) = [new Tumbler(), new Tumbler()]

        when:
        def changed = restore([resumed], saveAfterThreeCalls([unbroken]))
        [unbroken, resumed]*.observe(null)

        then:
        changed.empty
        resumed.heading == unbroken.heading
        resumed.turns*.angle == unbroken.turns*.angle
        resumed.odometer.travelled == 4
        resumed.calls == 1
    }

    def 'plugins that share a random generator still share it'() {
        given:
        def pair = { new Random(2).with { [new Tumbler(it), new Tumbler(it)] } }
        def resumed = pair()

        when:
        restore(resumed, saveAfterThreeCalls(pair()))

        then:
        resumed[0].random.is(resumed[1].random)
    }

    def 'the variables that a closure captures come back'() {
        given:
        def counter = {
            def count = 0
            def log = []
            [observer: { run -> log << ++count } as Observer, log: { log }]
        }
        def resumed = counter()

        when:
        restore([resumed.observer], saveAfterThreeCalls([counter().observer]))
        resumed.observer.observe(null)

        then:
        resumed.log() == [1, 2, 3, 4]
    }

    def 'a setting follows the case and not the checkpoint, and the change is reported'() {
        given:
        def resumed = new Tumbler().tap { rate = 5 }

        expect:
        restore([resumed], saveAfterThreeCalls([new Tumbler()])) == ["a setting of the observer of 'observe' changed (rate)"]
        resumed.rate == 5
        resumed.turns.size() == 3
    }

    def 'a new seed has no effect, and that is reported'() {
        given:
        def (unbroken, resumed) = [new Tumbler(), new Tumbler(new Random(5))]

        expect:
        restore([resumed], saveAfterThreeCalls([unbroken])).join() =~ /first value of 'random' .* has no effect/
        resumed.random.nextLong() == unbroken.random.nextLong()
    }

    def 'a generator that cannot be saved is named'() {
        given:
        def generator = new SplittableRandom(1)

        expect:
        PluginMemory.losses(saveAfterThreeCalls([{ run -> generator.nextInt() } as Observer])).join().contains("'generator'")
    }

    def 'memory that cannot be saved is named'() {
        expect:
        def losses = PluginMemory.losses(saveAfterThreeCalls([new Forgetful()]))
        losses.size() == 1
        losses[0].contains("'perBody' of the observer")
    }

    def 'memory with nowhere to go is refused'() {
        when:
        restore([new Forgetful()], saveAfterThreeCalls([new Tumbler()]))

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains("'heading' of the observer of 'observe', which the case no longer has")
    }

    def 'a checkpoint yields data only, and no code'() {
        given:
        def description = saveAfterThreeCalls([new Tumbler()])
        def bytes = new ByteArrayOutputStream()
        bytes.withObjectOutputStream { it.writeObject([key: value]) }
        checkpoint.bytes().plugins = bytes.toByteArray()

        when:
        restore([new Tumbler()], description)

        then:
        def e = thrown(InvalidCaseException)
        e.message.contains('REJECTED')

        where:
        value << [{ 1 }.dehydrate(), new File('a')]
    }

    def saveAfterThreeCalls(List<Observer> observers) {
        def memory = memoryOf(observers)
        3.times { observers.each { it.observe(null) } }
        memory.saveIn(checkpoint)
    }

    List<String> restore(List<Observer> observers, description) {
        memoryOf(observers).restoreFrom(checkpoint, description, 1)
    }

    static PluginMemory memoryOf(List<Observer> observers) {
        def builder = Case.builder('memory').domain(Domain.of(1, 1)).fluid(Fluid.ofDensity(1).withKinematicViscosity(1))
        observers.each { builder.observer(it) }
        def built = builder.resolution(Resolution.of(0.1)).time(Time.until(1)).build()
        new PluginMemory(built, [])
    }
}
