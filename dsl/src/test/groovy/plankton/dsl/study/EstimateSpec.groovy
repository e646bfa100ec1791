package plankton.dsl.study

import static plankton.dsl.study.Estimate.Trend.CONVERGING
import static plankton.dsl.study.Estimate.Trend.IRREGULAR
import static plankton.dsl.study.Estimate.Trend.NOT_CONVERGING
import static plankton.dsl.study.Estimate.Trend.UNCHANGED

import spock.lang.Specification

class EstimateSpec extends Specification {
    static final List<Double> HALVED = [1d, Math.sqrt(0.5), 0.5d]

    def 'an error of order #order at the spacings #spacings gives that order and the exact limit'() {
        when:
        def estimate = estimateOf(spacings) { h -> 7 - 3 * Math.pow(h, order) }

        then:
        estimate.trend() == CONVERGING
        Math.abs(estimate.order() - order) < 1e-9
        Math.abs(estimate.value() - 7) < 1e-9

        where:
        [order, spacings] << [[0.7d, 1d, 2d, 3d], [HALVED, [5d, 4d, 2d], [9d, 4d, 3d, 2d]]].combinations()
    }

    def 'the bar is three times the error of the finest run, and 1.25 times once a fourth run confirms the order'() {
        expect:
        Math.abs(estimateOf([4d, 2d, 1d]) { h -> h * h }.error() - 3) < 1e-9
        Math.abs(estimateOf([8d, 4d, 2d, 1d]) { h -> h * h }.error() - 1.25) < 1e-9
        Math.abs(estimateOf([8d, 4d, 2d, 1d]) { h -> h == 8 ? 30 : h * h }.error() - 3) < 1e-9
    }

    def 'the values #values are #trend'() {
        when:
        def estimate = Estimate.of([4, 2, 1] as double[], values as double[], 1e-5)

        then:
        estimate.trend() == trend
        estimate.value() == values.last() as double
        estimate.error() >= values.max() - values.min()

        where:
        values                 | trend
        [1, 2, 4]              | NOT_CONVERGING
        [1, 2, 3]              | NOT_CONVERGING
        [1, 2, 0]              | NOT_CONVERGING
        [1, 1, 2]              | NOT_CONVERGING
        [1, 2, 1.8]            | IRREGULAR
        [1, 2, 2.001]          | IRREGULAR
        [1, 2, 2]              | IRREGULAR
        [0, 0, 0]              | UNCHANGED
        [1, 1.00004, 0.99997]  | UNCHANGED
        [1, 1.0002, 1.0006]    | NOT_CONVERGING
        [1, 1.000012, 1.000024] | UNCHANGED
        [1, 1.000001, 1.00001] | UNCHANGED
    }

    def 'the bar holds the limit however errors of order #low and #high cancel'() {
        expect:
        (-400..400).findAll { weight ->
            !estimateOf(HALVED) { h -> Math.pow(h, high) + weight / 100 * Math.pow(h, low) }.covers(0)
        } == []

        where:
        low | high
        1d  | 2d
        2d  | 3d
        2d  | 4d
    }

    def 'with scatter as large as the error itself, the bar holds the limit 19 times in 20'() {
        given:
        def random = new Random(1)

        expect:
        (1..2000).count { estimateOf(HALVED) { h -> h * h * (1 + random.nextGaussian()) }.covers(0) } >= 1900
    }

    private static Estimate estimateOf(List<Double> spacings, Closure<Number> value) {
        Estimate.of(spacings as double[], spacings.collect(value) as double[], 0)
    }
}
