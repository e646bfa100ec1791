package plankton.dsl.study

import plankton.dsl.run.Refinement
import plankton.dsl.script.CaseScript
import plankton.engine.Simulation
import plankton.engine.laws.Criteria
import plankton.engine.plugin.ParticleView
import plankton.engine.plugin.ResolutionView
import spock.lang.Timeout

@Timeout(600)
class ConvergeSpec extends StudySpecification {
    def 'the references of the cylinder array lie inside their bars'() {
        given:
        def study = folder.resolve('study')
        def file = HOME.resolve('cases/cylinder-array.groovy')

        when:
        plankton('converge', file, '-p', 'spacing=5mm', '-p', 'refine=1', '--threads', 1, '--out', study)
        def runs = rowsOf(study.resolve('results.csv'))
        def findings = rowsOf(study.resolve('convergence.csv'))

        then:
        runs*.spacing == ['0.005', Value.of(0.005d / 1.414d).text(), '0.0025']
        runs.collect { json(study.resolve(it.folder).resolve('summary.json')).particles }.with { it[2] > 3.5 * it[0] }
        findings*.metric == ['superficial velocity', 'drag']
        findings.every { Math.abs((it.extrapolated as double) - (it.reference as double)) < (it.error as double) }
        findings.every { (it.error as double) < 0.1 * (it.reference as double) }
        out.count('inside the bar') == 2
        study.resolve('report.html').text.count('<figure>') == 2
        out.contains('An error bar covers only what changes with the resolution')

        and: 'the report of each run says which it is, and links back'
        def finest = study.resolve(runs[2].folder).resolve('report.html')
        finest.text.contains('<h1>cylinder-array: finer=2, spacing=5mm, refine=1</h1>')
        finest.text.contains('This is the run with a spacing of 0.0025')
        finest.resolveSibling(finest.text.find(/href="([^"]*)">Back to the study/) { it[1] }).normalize() == study.resolve('report.html')
    }

    def 'the references of the cylinder in a channel lie inside their bars'() {
        given:
        def c = CaseScript.load(HOME.resolve('cases/channel-cylinder.groovy'), [blockage: '0.5', spacing: '10mm', refine: '1'], []).model()
        def reference = rowsOf(HOME.resolve('cases/reference/channel_cylinder.csv')).find { it['R/H [1]'] == '0.5' }

        when:
        def cases = Levels.geometric(3, Math.sqrt(2)).refinements()*.applyTo(c)
        def metrics = cases.collect { Simulation.of(it).threads(1).run().metrics() }
        def estimateOf = { name -> Estimate.of(cases*.resolution()*.spacing() as double[], metrics*.get(name) as double[], 0) }

        then:
        estimateOf('drag').covers(reference['fixed F/(mu V) [1]'] as double)
        estimateOf('pressure drop').covers(reference['total dP*H/(mu V) [1]'] as double)
    }

    def 'the spacing, a stated step and sound speed, the counts and the steady tolerance are refined together'() {
        when:
        def finer = new Refinement(2, null).applyTo(load('numerics { step 0.1; soundSpeed 3 }\ntime { stopWhenSteady 1e-3 }'))

        then:
        finer.resolution().spacing() == 0.025d
        finer.numerics().with { [step().asDouble, soundSpeed().asDouble, tightening()] } == [0.05d, 6d, 2d]
        finer.time().steadyTolerance().asDouble == 2.5e-4d
    }

    def 'the count across a gap grows with the refinement'() {
        given:
        def gaps = Criteria.gaps(8).preparedFor([countScale: { -> 2d }] as ResolutionView)

        expect:
        gaps.apply([gapWidth: { -> 1d }] as ParticleView) == 1d / 16
    }

    def 'a case without metrics is judged by #names'() {
        given:
        def c = new Refinement(1, null).applyTo(load("time { stopWhen { true } }\n$lines"))

        expect:
        Simulation.of(c).threads(1).run().metrics().keySet() as List == names

        where:
        lines                     | names
        DISK                      | ['disk x', 'disk y']
        "domain { periodic 'x' }" | ['mean speed', 'bottom force', 'top force']
    }

    def 'a metric that is not converging is called so, and one that is gets no remark'() {
        when:
        def rows = [4d, 2d, 1d].collect { h ->
            def trial = new Trial('', '', [:], null, new Prospect(null, 0, h, 0, 0, [], [], [], []))
            new Results.Row(trial, new Outcome(Outcome.State.FINISHED, '', [wild: 4 / h, tame: h * h], [:], [:], false, []), null, false, [])
        }

        then:
        Finding.of('wild', rows).get().remark().get().startsWith("'wild' is not converging: it changes by 1 (25%) and then by 2 (50%).")
        Finding.of('tame', rows).get().remark().empty
        Finding.of('tame', rows.tail()).empty
    }

    def 'a reference just outside a narrow bar gets the digits that show it'() {
        when:
        def rows = [4d, 2d, 1d].collect { h ->
            def trial = new Trial('', '', [:], null, new Prospect(null, 0, h, 0, 0, [], [], [], []))
            new Results.Row(trial, new Outcome(Outcome.State.FINISHED, '', [speed: 2 + 1e-8 * h * h], [:], [speed: 2.0000002d], false, []), null, false, [])
        }
        def finding = Finding.of('speed', rows).get()

        then:
        finding.cells()[2, 5] == ['2', '2.0000002, OUTSIDE the bar']
        finding.conclusion().startsWith("Take 'speed' as 2 +- 3e-8. Its reference differs by 2e-7 (1e-5%), which is more than the bar covers.")
    }

    def '#options is refused'() {
        expect:
        plankton('converge', write('case.groovy', TINY), *options.tokenize()) == 2
        err.contains(reason)

        where:
        options                            | reason
        '--levels 2'                       | 'from 3 to'
        '--ratio 1'                        | 'from 1.1 to'
        '--spacings 4mm,2mm'               | 'from 3 to'
        '--spacings 4mm,2mm,0.002'         | 'too close'
        '--spacings 4mm,2mm,fine'          | 'not a positive length'
        '--spacings 4mm,2mm,1mm --ratio 2' | 'not both'
    }
}
