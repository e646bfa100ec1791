package plankton.engine.laws

import static plankton.engine.internal.Cases.near

import java.lang.reflect.Modifier
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.bodies.AppliedLoads
import plankton.engine.internal.bodies.Solids
import plankton.engine.internal.particles.SizeLimits
import plankton.engine.model.Body
import plankton.engine.model.Domain
import plankton.engine.model.Force
import plankton.engine.model.PairForce
import plankton.engine.plugin.ForceLaw
import plankton.engine.plugin.Load
import plankton.engine.plugin.PairForceLaw
import spock.lang.Specification

/** What every built-in law owes, shown on an ellipse and a disk that move and spin close to each other. */
class LawContractSpec extends Specification {
    static final double SPACING = 0.02
    static final double GAP = 0.002

    /** Each law, for a unit of length. At the same speeds, viscosity and Reynolds number, forces do not depend on that unit. */
    static final Map<String, Closure> LAWS = [
        propulsion: { double unit -> Forces.propulsion(Vec.of(1, 2), Vec.of(0.1, 0) * unit) },
        contact: { Forces.contact() },
        lubrication: { Forces.lubrication() },
    ]
    static final List<String> PAIR_LAWS = LAWS.findAll { it.value(1d) instanceof PairForceLaw }*.key

    def 'every built-in force is under contract, and goes by its own name'() {
        expect:
        Forces.declaredMethods.findAll { Modifier.isPublic(it.modifiers) }*.name as Set == LAWS.keySet()
        LAWS.every { name, law -> law(1d).toString() == name }
    }

    def '#law gives the same #what'() {
        given:
        def plain = loads(law)
        def other = loads(change, law)

        expect: 'as closely as the closest points are found'
        plain.first().force.length() > 0
        [plain, other].transpose().every { Load a, Load b ->
            near(b.force.rotated(-(change.turn ?: 0d)), a.force, 1e-4) && Math.abs(b.torque.z / (change.unit ?: 1) - a.torque.z) <= 1e-5 * a.force.length()
        }

        where:
        [law, what, change] << [LAWS.keySet(), [
            ['when all is turned', [turn: 2d]],
            ['to an observer who moves', [drift: Vec.of(3, -1)]],
            ['at the scale of micrometres', [unit: 1e-6d]],
            ['whichever body comes first', [swapped: true]],
        ]].combinations()*.flatten()
    }

    def '#law keeps momentum, and angular momentum but for the width of the gap'() {
        when:
        def (onEllipse, onDisk) = loads(law)

        then:
        near(onDisk.force, -onEllipse.force, 1e-12)
        Math.abs(onEllipse.torque.z + onDisk.torque.z + Vec.of(0, 0.25 + GAP).cross(onDisk.force).z) <= 1.001 * GAP * onDisk.force.length()

        where:
        law << PAIR_LAWS
    }

    def '#law fades to nothing at its range, and is finite in an overlap'() {
        given:
        double range = LAWS[law]().range(0.15, SPACING)

        expect:
        loads(law, gap: 1.001 * range).every { it.force.length() == 0 && it.torque.z == 0 }
        loads(law, gap: 0.999 * range).first().force.length() < 0.01 * loads(law, gap: range / 2).first().force.length()
        [1e-12, 0, -GAP].every { loads(law, gap: it).last().force.y > 0 }

        where:
        law << PAIR_LAWS
    }

    def 'motion against #law only ever loses energy'() {
        given:
        def random = new Random(5)
        def atRest = loads(law, motion: [0d] * 6)

        expect:
        (1..20).every {
            def motion = (1..6).collect { random.nextGaussian() }
            def resistance = [loads(law, motion: motion), atRest].transpose().collectMany { Load a, Load b ->
                [a.force.x - b.force.x, a.force.y - b.force.y, a.torque.z - b.torque.z]
            }
            [resistance, motion].transpose().sum { load, speed -> load * speed } < 0
        }

        where:
        law << PAIR_LAWS
    }

    def 'propulsion turns with the body, and acts at its arm'() {
        expect:
        near(loads('propulsion', turn: Math.PI / 2).first().force, Vec.of(-2, 1), 1e-12)
        near(loads('propulsion').first().torque.z, 0.2, 1e-12)
    }

    def 'the slip of a squirmer is along the surface, with the two modes of Blake'() {
        expect:
        [0.3d, 2d, 4d].every {
            near(Slips.squirmer(2, -3).at(Vec.of(1e-6, 0).rotated(it), 0), Vec.of(0, 2 * Math.sin(it) - 3 * Math.sin(2 * it)).rotated(it), 1e-12)
        }
    }

    /** The loads on the ellipse and on the disk above it. The motion is u, v and spin of each; the disk approaches. */
    private static List<Load> loads(Map change = [:], String name) {
        Map at = [unit: 1d, turn: 0d, drift: Vec.ZERO, gap: GAP, motion: [0.2, 0.1, 1, -0.3, -0.4, 3]] + change
        def bodies = [Body.of('ellipse', Shape.ellipse(0.25, 0.1).scaled(at.unit)), Body.of('disk', Shape.circle(0.15 * at.unit))]
        def c = Cases.of(Domain.of(2 * at.unit, 2 * at.unit), Cases.fluid(at.unit).withDensity(1 / at.unit), Math.round(1 / (SPACING * at.unit)) as int, 1)
        (at.swapped ? bodies.reverse() : bodies).eachWithIndex { body, k -> c.body(body.withPosition(Vec.of(0.5 + k, 1) * at.unit)) }
        def law = LAWS[name](at.unit)
        def built = (law instanceof ForceLaw ? c.force(Force.of(name, law, 'ellipse')) : c.pairForce(PairForce.of(name, law))).build()
        def solids = new Solids(built)
        def placed = bodies.collect { solids.named(it.name()).first() }
        placed.eachWithIndex { body, k ->
            Vec position = (Vec.of(1, 1) + Vec.of(0, k * (0.25 + at.gap)).rotated(at.turn)) * at.unit
            Vec velocity = Vec.of(at.motion[3 * k], at.motion[3 * k + 1]).rotated(at.turn) + at.drift
            [position.x, position.y, at.turn, velocity.x, velocity.y, at.motion[3 * k + 2] / at.unit].eachWithIndex { value, i -> body.setCoordinate(i, value) }
        }
        solids.place(solids.poses())
        def applied = new AppliedLoads(built, solids, SizeLimits.of(SPACING * at.unit, 1))
        applied.findGaps(0, 1) { x, y -> SPACING * at.unit as double }
        double[] shares = applied.shares(0)
        placed.collect { applied.byLabel(it, shares)[name] }
    }
}
