// The repulsion of like charges in an electrolyte: F = strength * exp(-gap / debyeLength), along the normal.
// It acts on walls too, unless `between:` says otherwise.
//
//     include 'screened-repulsion.groovy'
//     pairForce new ScreenedRepulsion(strength: 2e-3, debyeLength: 2.mm)

@CompileStatic
class ScreenedRepulsion implements PairForceLaw {
    /** The force at contact, per unit depth. */
    double strength
    double debyeLength

    PairLoad apply(PairView pair) {
        PairLoad.of(pair.normal * (strength * exp(-pair.gap / debyeLength)))
    }

    /** Here the force has fallen to 0.03% of its strength. */
    double range(double size, double spacing) {
        8 * debyeLength
    }
}
