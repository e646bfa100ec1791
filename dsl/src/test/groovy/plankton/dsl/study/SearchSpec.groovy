package plankton.dsl.study

import spock.lang.Specification

/** Searches of functions whose answers are known, each for places all over its range. */
class SearchSpec extends Specification {
    def 'the #goal of #name is found within the tolerance, in at most #most probes'() {
        given:
        def range = new Range(0.2, 2, 0.0018, false)

        expect:
        places(range).each { double place ->
            def search = goal == 'peak' ? new Peak(range) : new Crossing(range, metric(place, place) as double)
            def (found, probes) = complete(search, range) { metric(it, place) }
            assert Math.abs(found.nearest().x() - place) <= range.tolerance()
            assert Math.abs(found.x() - place) <= found.uncertainty()
            assert probes <= most
        }

        where:
        goal       | name              | most | metric
        'crossing' | 'a power'         | 8    | { x, c -> x**-2.5d }
        'crossing' | 'a cubic'         | 8    | { x, c -> x * x * x + x - 3 }
        'crossing' | 'a saturation'    | 8    | { x, c -> 1 - Math.exp(-2 * x) }
        'crossing' | 'an onset'        | 20   | { x, c -> Math.sqrt(Math.max(0d, x * x - c * c)) }
        'crossing' | 'a jump'          | 20   | { x, c -> x < c ? 0d : 1d }
        'peak'     | 'a cosine'        | 8    | { x, c -> Math.cos(x - c) }
        'peak'     | 'a step-out cusp' | 23   | { x, c -> x - Math.sqrt(Math.max(0d, x * x - c * c)) }
    }

    def 'with scatter of fifty times the tolerance, a crossing takes few probes, and its uncertainty mostly holds'() {
        given:
        def range = new Range(0, 1, 0.001, false)
        def random = new Random(1)

        when:
        def searches = (1..100).collect { complete(new Crossing(range, 0.4), range) { it + 0.05 * random.nextGaussian() } }

        then:
        searches.every { found, probes -> probes <= 16 }
        searches.count { found, probes -> Math.abs(found.x() - 0.4) <= found.uncertainty() || found.remark() } >= 90
    }

    def '#what is said'() {
        given:
        def range = new Range(0, 1, 0.001, false)

        expect:
        complete(level == null ? new Peak(range) : new Crossing(range, level), range, metric)[0].toString().contains(words)

        where:
        what                  | level | metric                  | words
        'a level not reached' | 2d    | { it }                  | 'stays between 0 and 1'
        'a second crossing'   | 0.2d  | { it * (1 - it) }       | 'again near'
        'a jump'              | 0.5d  | { it < 0.3 ? 0d : 1d }  | 'It jumps there, from 0 to 1'
        'a peak at the end'   | null  | { it }                  | 'the end of the range'
        'a flat metric'       | null  | { 1d }                  | 'the same'
    }

    def 'a count takes whole values only'() {
        given:
        def range = new Range(1, 40, 0.04, true)

        expect:
        complete(new Crossing(range, 50), range) { assert it == Math.rint(it); it * it }[0].nearest().x() == 7
    }

    private static List<Double> places(Range range) {
        (1..12).collect { range.low() + range.width() * it / 13.1d }
    }

    private static List complete(Search search, Range range, Closure metric) {
        def probes = [range.low(), range.high()].collect { new Search.Probe(it, metric(it) as double) }
        def move = search.after(probes)
        while (move instanceof Search.Try) {
            assert !(move.x() in probes*.x())
            probes << new Search.Probe(move.x(), metric(move.x()) as double)
            move = search.after(probes)
        }
        [move, probes.size()]
    }
}
