// A harmonic trap, such as optical tweezers, whose centre may move at a constant velocity:
//
//     include 'trap.groovy'
//     force new Trap(stiffness: 0.5, centre: vec(0.03, 0.035), drift: vec(5e-4, 0)), on: 'bead'

@CompileStatic
class Trap implements ForceLaw {
    /** In N/m per unit depth. */
    double stiffness
    /** At time zero. Like the position of a body, it is not wrapped by periodic sides. */
    Vec centre = Vec.ZERO
    Vec drift = Vec.ZERO

    Load apply(BodyView body, double t) {
        Load.of((centre + drift * t - body.position) * stiffness)
    }
}
