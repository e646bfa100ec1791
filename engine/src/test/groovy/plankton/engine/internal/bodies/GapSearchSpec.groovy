package plankton.engine.internal.bodies

import plankton.engine.geometry.Shape
import plankton.engine.geometry.SurfacePoint
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.model.Body
import plankton.engine.model.Domain
import spock.lang.Specification

class GapSearchSpec extends Specification {
    static final double SPACING = 0.005

    Random random = new Random(4)

    def 'the gaps within #range among disks of all sizes are those of brute force, in #what'() {
        given: 'some disks have travelled several times round the box'
        def disks = []
        while (disks.size() < 40) {
            def disk = Cases.disk(0.01 + 0.1 * random.nextDouble()**3, random.nextDouble(), random.nextDouble(), "disk ${disks.size()}")
            if (widths(disks + disk, domain, disks.size()).values().every { it > SPACING }) {
                disks << disk
            }
        }
        def solids = solids(domain, disks)
        solids.bodies.each { it.x += random.nextInt(7) - 3 }

        when:
        def found = search(solids, range).collectEntries { [[it.first().name(), it.second().name()] as Set, it.gap()] }
        def exact = disks.indices.collectEntries { widths(disks, domain, it) }.findAll { it.value < range }

        then:
        found.keySet() == exact.keySet()
        found.every { Math.abs(it.value - exact[it.key]) < 1e-12 }

        where:
        what             | domain         | range
        'a channel'      | Cases.CHANNEL  | 0.04
        'a periodic box' | Cases.PERIODIC | 0.04
        'a periodic box' | Cases.PERIODIC | 0.25
    }

    def 'the gap between #what is the least distance of their outlines, however they are turned'() {
        given:
        def solids = solids(Cases.PERIODIC, [Body.of('a', first).withPosition(Vec.of(0.1, 0.5)), Body.of('b', second).withPosition(Vec.of(0.75, 0.55))])
        def (a, b) = solids.bodies

        expect:
        (1..8).every {
            solids.bodies.each { body -> body.angle = 7 * random.nextDouble() }
            solids.place(solids.poses())
            double least = outline(a).collect { b.distance(it.x + 1 - b.x, it.y - b.y) }.min()
            Gap gap = search(solids, 0.3).min { it.gap() }
            Vec onSecond = gap.pointOnSecond() - b.position()
            Math.abs(gap.gap() - least) < SPACING / 10 && Math.abs(b.distance(onSecond.x + 1, onSecond.y)) < 1e-9
        }

        where:
        what                    | first                      | second
        'a disk and a star'     | Shape.circle(0.1)          | Cases.star(5, 0.07, 0.15)
        'a star and a disk'     | Cases.star(5, 0.07, 0.15)  | Shape.circle(0.1)
        'two ellipses'          | Shape.ellipse(0.15, 0.05)  | Shape.ellipse(0.1, 0.14)
        'a plate and a star'    | Shape.rectangle(0.3, 0.03) | Cases.star(5, 0.07, 0.15)
    }

    def '#what has a gap at each place where it nearly touches'() {
        expect:
        def gaps = search(solids(Cases.CLOSED, bodies), 0.05, 0.01)*.gap()
        gaps.size() == widths.size()
        [gaps, widths].transpose().every { gap, width -> Math.abs(gap - width) < 1e-5 }

        where:
        what                        | bodies                                                                    | widths
        'a tilted plate on a wall'  | [plate(0.4, 0.025).withAngle(0.01)]                                       | [0.003, 0.007]
        'a level plate on a wall'   | [plate(0.4, 0.025)]                                                       | [0.005, 0.005]
        'a plate on a shorter one'  | [plate(0.4, 0.545).withName('upper'), plate(0.2, 0.5).withAngle(0.01)]    | [0.004, 0.006]
        'a tilted capsule on a wall' | [capsule().withAngle(0.01)]                                              | [0.003, 0.007]
        'a level capsule on a wall' | [capsule()]                                                               | [0.005, 0.005]
        'a disk in a notch'         | [Cases.disk(0.1, 0.603, 0.607), notch()]                                  | [0.003, 0.007]
        'a notch round a disk'      | [notch(), Cases.disk(0.1, 0.603, 0.607)]                                  | [0.003, 0.007]
    }

    def 'a body that is named like a side is the one that the name means'() {
        given:
        def solids = solids(Cases.CLOSED, [Cases.disk(0.1, 0.5, 0.5, 'top'), Cases.disk(0.1, 0.2, 0.2, 'one').withGroup('left')])

        expect:
        solids.named('top') == [solids.bodies[0]]
        solids.named('left') == [solids.bodies[1]]
        solids.named('right')*.class == [BoxSide]
    }

    private static Body plate(double length, double y) {
        Body.of('plate', Shape.rectangle(length, 0.04)).withPosition(Vec.of(0.5, y))
    }

    private static Body capsule() {
        Shape end = Shape.circle(0.02)
        Body.of('capsule', Shape.rectangle(0.4, 0.04) + end.moved(0.2, 0) + end.moved(-0.2, 0)).withPosition(Vec.of(0.5, 0.025))
    }

    private static Body notch() {
        Body.of('notch', (Shape.rectangle(0.6, 0.6) - Shape.rectangle(1, 1).moved(0.5, 0.5)).moved(0.5, 0.5))
    }

    private static Solids solids(Domain domain, List<Body> bodies) {
        new Solids(bodies.inject(Cases.of(domain, Cases.fluid(1), 200, 1)) { c, body -> c.body(body) }.build())
    }

    private static List<Gap> search(Solids solids, double range, double contactRange = 0) {
        def search = new GapSearch(solids, null, range, contactRange)
        search.search()
        (0..<search.count()).collect { search.get(it) }
    }

    /** From one disk to the walls and to each disk before it. */
    private static Map<Set, Double> widths(List<Body> disks, Domain domain, int index) {
        Body disk = disks[index]
        double radius = disk.shape().reach()
        def toWalls = domain.periodicY() ? [:] : [bottom: disk.position().y - radius, top: 1 - disk.position().y - radius]
        def toDisks = disks.take(index).collectEntries {
            Vec apart = it.position() - disk.position()
            [it.name(), Math.hypot(apart.x - Math.rint(apart.x), apart.y - (domain.periodicY() ? Math.rint(apart.y) : 0)) - radius - it.shape().reach()]
        }
        (toWalls + toDisks).collectEntries { name, width -> [[disk.name(), name] as Set, width] }
    }

    private static List<Vec> outline(RigidBody body) {
        def point = new SurfacePoint()
        def contour = body.shape.contours().first()
        (0..<1000).collect {
            contour.at(contour.length() * it / 1000, point)
            body.position() + Vec.of(point.x, point.y).rotated(body.angle)
        }
    }
}
