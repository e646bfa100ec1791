// Permanent magnets, and a field that turns them. A body's moment is fixed along its own x axis, and is given as data.
//
//     include 'magnetic-dipoles.groovy'
//     body('a') { shape circle(5.mm); at 0.02, 0.02; data moment: 0.5 }
//     pairForce new MagneticDipoles(), range: 30.mm
//     force new MagneticField(strength: 1e-5, spin: 0.1), on: 'a'
//
// In a plane flow the bodies are long rods, so these are line dipoles, with a moment per unit depth (A m). With moments
// m1, m2 at angles a1, a2, and centroids a distance r apart at the angle b, the energy per unit depth is
//
//     U = -mu0 m1 m2 cos(a1 + a2 - 2 b) / (2 pi r^2).
//
// That is exact for circles. The force falls only as 1 / r^3, so choose a generous range.

@CompileStatic
class MagneticDipoles implements PairForceLaw {
    static final double MU0 = 4e-7 * PI

    /** Zero for a wall, or a body that is no magnet. */
    static double momentOf(BodyView body) {
        body.data.getOrDefault('moment', 0) as double
    }

    PairLoad apply(PairView pair) {
        BodyView first = pair.first
        BodyView second = pair.second
        double moments = momentOf(first) * momentOf(second)
        if (moments == 0) {
            return PairLoad.NONE
        }
        Vec apart = second.separationTo(first)
        double scale = MU0 * moments / (2 * PI * apart.dot(apart))
        double phase = first.angle + second.angle - 2 * atan2(apart.y, apart.x)
        Vec force = -apart.unit().rotated(-phase) * (2 * scale / apart.length())
        double torque = -scale * sin(phase)

        // The engine applies the force at the closest points, so take off the torque that it has about each centroid.
        Vec firstArm = pair.pointOnFirst - first.position
        Vec secondArm = firstArm + apart - pair.normal * pair.gap
        PairLoad.of(force).withTorques(torque - firstArm.cross(force).z, torque + secondArm.cross(force).z)
    }
}

/** A uniform field, which may rotate. */
@CompileStatic
class MagneticField implements ForceLaw {
    /** In tesla. */
    double strength
    /** Its direction at time zero. */
    double angle
    double spin

    Load apply(BodyView body, double t) {
        load(torque: MagneticDipoles.momentOf(body) * strength * sin(angle + spin * t - body.angle))
    }
}
