package plankton.engine.model

import groovy.transform.CompileStatic
import org.locationtech.jts.geom.Coordinate
import org.locationtech.jts.geom.GeometryFactory
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import spock.lang.Specification

class ScatterSpec extends Specification {
    static final Domain TORUS = Domain.of(1, 1).withPeriodicX().withPeriodicY()

    def '480 disks keep their gap from each other, across periodic sides too'() {
        when:
        def bodies = scatter(TORUS, disks(480, 0.013).withGap(0.006)).bodies()
        double[][] at = bodies.collect { [it.position().x(), it.position().y()] }

        then:
        bodies*.name() == (1..480).collect { "disk-$it" }
        bodies.every { it.group().get() == 'disk' && it.density() == 1 }
        def closest = closestPair(at)
        closest >= 0.032
        closest < 0.0321
    }

    def 'turned bars keep their gap from each other, from the walls and from a body, as JTS measures it'() {
        given:
        def bars = Group.scatter(Body.of('bar', Shape.rectangle(0.2, 0.03)), 25).withGap(0.01).withRandomAngles(true).withSeed(seed)
        def block = Body.of('block', Shape.rectangle(0.2, 0.03).moved(0.5, 0.5))

        when:
        def bodies = builder(Domain.of(1, 1)).body(block).group(bars).build().bodies()
        def outlines = bodies.collect { body ->
            def corners = [[1, 1], [-1, 1], [-1, -1], [1, -1], [1, 1]].collect { Vec.of(0.1 * it[0], 0.015 * it[1]).rotated(body.angle()) + body.position() }
            new GeometryFactory().createPolygon(corners.collect { new Coordinate(it.x(), it.y()) } as Coordinate[])
        }

        then:
        bodies*.angle().toSet().size() == 26
        outlines.every { a -> outlines.every { b -> a.is(b) || a.distance(b) > 0.00998 } }
        outlines.every { it.coordinates.every { corner -> [corner.x, corner.y].every { it > 0.01 && it < 0.99 } } }

        where:
        seed << (1..3)
    }

    def 'the places follow from the seed, and not from the resolution'() {
        given:
        def first = scatter(TORUS, disks(5, 0.05).withSeed(7))

        expect:
        first.toBuilder().resolution(Resolution.of(0.003)).build().bodies()*.position() == first.bodies()*.position()
        scatter(TORUS, disks(5, 0.05).withSeed(8)).bodies()*.position().disjoint(first.bodies()*.position())
    }

    def 'the places are those of the first release'() {
        expect:
        scatter(TORUS, disks(45, 0.05).withSeed(3)).bodies().last().position() == Vec.of(0.22520538261832135d, 0.7894559420618825d)
    }

    def '#count disks cover #cover of #what, a gap of #gap radii apart'() {
        given:
        double radius = Math.sqrt(cover / count / Math.PI)

        when:
        def bodies = scatter(domain, disks(count, radius).withGap(gap * radius)).bodies()
        double[][] at = bodies.collect { [it.position().x(), it.position().y()] }

        then:
        bodies.size() == count
        closestPair(at) > (2 + gap) * radius
        domain.periodicY() || at.every { Math.abs(it[1] - 0.5) < 0.5 - (1 + gap) * radius }

        where:
        what             | domain                          | count | cover | gap
        'a periodic box' | TORUS                           | 100   | 0.75d | 0d
        'a channel'      | Domain.of(1, 1).withPeriodicX() | 30    | 0.75d | 0d
        'a channel'      | Domain.of(1, 1).withPeriodicX() | 30    | 0.6d  | 0.05d
    }

    def 'disks of two sizes are packed together, round a body that stays'() {
        given:
        def post = Body.of('post', Shape.rectangle(0.2, 0.2)).withPosition(Vec.of(0.5, 0.5)).fixed()
        def small = Group.scatter(Body.of('small', Shape.circle(0.04)), 40)

        when:
        def bodies = builder(TORUS).body(post).group(small).group(disks(40, 0.06)).build().bodies()

        then: 'stated one by one, they pass the test of overlaps'
        bodies.first().position() == post.position()
        bodies.inject(builder(TORUS)) { c, body -> c.body(body) }.build().bodies().size() == 81
    }

    def 'a scatter that cannot fit says so: #words'() {
        when:
        scatter(Domain.of(1, 1), disks(count, radius))

        then:
        def e = thrown(InvalidCaseException)
        e.mistakes()*.word() == ['scatter']
        e.message.startsWith("The scatter of 'disk' cannot fit $count bodies")
        e.message.contains(words)

        where:
        count | radius | words
        100   | 0.1    | 'too large or too many'
        25    | 0.1    | 'there was room for'
        1     | 0.51   | 'room for 0'
    }

    @CompileStatic
    static double closestPair(double[][] at) {
        double closest = 1
        for (int i = 0; i < at.length; i++) {
            for (int j = 0; j < i; j++) {
                closest = Math.min(closest, Math.hypot(Math.IEEEremainder(at[i][0] - at[j][0], 1), Math.IEEEremainder(at[i][1] - at[j][1], 1)))
            }
        }
        closest
    }

    static Group disks(int count, double radius) { Group.scatter(Body.of('disk', Shape.circle(radius)), count) }

    static Case scatter(Domain domain, Group group) { builder(domain).group(group).build() }

    static Case.Builder builder(Domain domain) {
        Case.builder('scatter').domain(domain).fluid(Fluid.ofDensity(1).withKinematicViscosity(1)).resolution(Resolution.of(0.01)).time(Time.until(1))
    }
}
