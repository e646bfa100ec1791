package plankton.engine.internal.run

import java.lang.reflect.Field
import java.lang.reflect.Modifier
import java.util.function.Function
import java.util.function.Predicate
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.internal.Cases
import plankton.engine.internal.settings.Setting
import plankton.engine.laws.Criteria
import plankton.engine.laws.Slips
import plankton.engine.model.Body
import plankton.engine.model.Boundary
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Fluid
import plankton.engine.model.Numerics
import plankton.engine.model.Output
import plankton.engine.model.Resolution
import plankton.engine.model.Side
import plankton.engine.model.Signal
import plankton.engine.model.Time
import spock.lang.Specification

/** Changes each field of the model in turn, so that none can be added without a rule for a resume. */
class ResumeRulesSpec extends Specification {
    static final Map<Class, Closure> PARTS = [
        (Domain): { it.domain() }, (Fluid): { it.fluid() }, (Resolution): { it.resolution() }, (Time): { it.time() },
        (Numerics): { it.numerics() }, (Output): { it.output() }, (Body): { it.bodies()[0] },
    ]
    static final Vec OTHER = Vec.of(0.3, 0.4)

    /** The fields that are no plain settings, and that CaseSignature takes one by one: the rule, and another value. */
    static final Map<String, List> BY_HAND = [
        'Domain.size'            : ['REFUSES', OTHER],
        'Domain.boundaries'      : ['REFUSES', [(Side.TOP): new Boundary.FreeOutflow()]],
        'Fluid.kinematic'        : ['REFUSES', OptionalDouble.of(3)],
        'Fluid.dynamic'          : ['REFUSES', OptionalDouble.of(3)],
        'Fluid.acceleration'     : ['WARNS', Signal.constant(OTHER)],
        'Fluid.initialVelocity'  : ['WARNS', Optional.of(Function.identity())],
        'Fluid.creeping'         : ['REFUSES', true],
        'Resolution.criterion'   : ['WARNS', Optional.of(Criteria.errorEstimate())],
        'Resolution.primer'      : ['WARNS', Optional.of(Criteria.errorEstimate())],
        'Time.end'               : ['ACCEPTS', 3d],
        'Time.stopWhen'          : ['ACCEPTS', Optional.of(Predicate.isEqual(1))],
        'Time.steady'            : ['REFUSES', true],
        'Output.lines'           : ['WARNS', [new Output.Line('line', Vec.ZERO, OTHER, 2)]],
        'Output.probes'          : ['REFUSES', [new Output.Probe('probe', OTHER)]],
        'Body.name'              : ['REFUSES', 'other'],
        'Body.group'             : ['WARNS', Optional.of('other')],
        'Body.shape'             : ['REFUSES', Shape.circle(0.3)],
        'Body.position'          : ['REFUSES', OTHER],
        'Body.angle'             : ['REFUSES', 3d],
        'Body.data'              : ['WARNS', [charge: 2]],
        'Body.prescribedVelocity': ['REFUSES', Optional.of(Signal.constant(OTHER))],
        'Body.prescribedSpin'    : ['REFUSES', Optional.of(Signal.constant(3d))],
        'Body.initialVelocity'   : ['REFUSES', OTHER],
        'Body.initialSpin'       : ['REFUSES', 3d],
        'Body.slip'              : ['REFUSES', Optional.of(Slips.squirmer(1, 0))],
    ]

    def 'a resume follows the rule for #name'() {
        given:
        def setting = field.getAnnotation(Setting)
        assert setting || BY_HAND[name], "$name has no rule for a resume. Declare it with @Setting."
        def c = plainCase()
        def saved = signature(c).toJson()
        def part = PARTS[field.declaringClass](c)
        field.accessible = true

        when:
        field.set(part, setting ? other(field, field.get(part)) : BY_HAND[name][1])
        def now = signature(c)

        then:
        (now.conflictsWith(saved) ? 'REFUSES' : now.departuresFrom(saved) ? 'WARNS' : 'ACCEPTS') == (setting?.resume()?.name() ?: BY_HAND[name][0])

        where:
        field << PARTS.keySet().collectMany { it.declaredFields.findAll { !Modifier.isStatic(it.modifiers) } }
        name = "${field.declaringClass.simpleName}.$field.name".toString()
    }

    def 'a checkpoint from before a setting existed had its default'() {
        given:
        def saved = signature(plainCase()).toJson()
        assert saved.getAsJsonObject('binding').remove("the centre of mass of 'disk'")

        expect:
        signature(plainCase()).conflictsWith(saved) == []
        signature(plainCase(Vec.of(0.1, 0))).conflictsWith(saved) == ["the centre of mass of 'disk' changed from (0, 0) to (0.1, 0)"]
    }

    private static Object other(Field field, Object value) {
        if (field.type.isEnum()) {
            return field.type.enumConstants.find { it != value }
        }
        [(double): 3d, (OptionalDouble): OptionalDouble.of(3), (Vec): OTHER, (Optional): Optional.of(OTHER), (boolean): !value][field.type]
    }

    private static Case plainCase(Vec centreOfMass = Vec.ZERO) {
        Cases.of(Domain.of(1, 1), Fluid.ofDensity(1).withDynamicViscosity(1), 10, 1)
                .body(Cases.disk(0.2, 0.5, 0.5).withData(charge: 1).withCentreOfMass(centreOfMass))
                .build()
    }

    private static CaseSignature signature(Case c) {
        new CaseSignature(c, new Origins([], [:], [:]), 1)
    }
}
