package plankton.engine.internal

import static plankton.engine.internal.Cases.disk
import static plankton.engine.internal.Cases.finish
import static plankton.engine.internal.Cases.fluid
import static plankton.engine.internal.Cases.pushed

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec
import plankton.engine.model.Body
import plankton.engine.model.Case
import plankton.engine.model.Domain
import plankton.engine.model.Metric
import plankton.engine.model.Resolution
import plankton.engine.model.Time

/** A bead at the centre of a round cell, in which creeping flow is known exactly. There are some 400 particles. */
class Cell {
    static final double BEAD = 0.4
    static final double WALL = 1
    static final double VISCOSITY = 2

    /** The speed for a unit force, and the spin for a unit torque. */
    static final double MOBILITY = (Math.log(WALL / BEAD) - (WALL**2 - BEAD**2) / (WALL**2 + BEAD**2)) / (4 * Math.PI * VISCOSITY)
    static final double SPIN_MOBILITY = (1 / BEAD**2 - 1 / WALL**2) / (4 * Math.PI * VISCOSITY)

    /** Five spacings to a radius leave an error of second order, about 1 / 5². */
    static final double COARSE = 0.04

    static Body bead() {
        disk(BEAD, 0, 0, 'bead')
    }

    /** The metrics x, y, u and spin are those of the bead. */
    static Case.Builder of(Time time, boolean creeping, Body bead = bead()) {
        Case.builder('cell').domain(Domain.of(2.2, 2.2).withOrigin(Vec.of(-1.1, -1.1))).fluid(fluid(VISCOSITY).withCreeping(creeping))
            .body(Body.of('cell', Shape.rectangle(2.4, 2.4) - Shape.circle(WALL)).fixed()).body(bead)
            .resolution(Resolution.of(BEAD / 5)).time(time)
            .metric(Metric.of('x') { it.body('bead').position.x }).metric(Metric.of('y') { it.body('bead').position.y })
            .metric(Metric.of('u') { it.body('bead').velocity.x }).metric(Metric.of('spin') { it.body('bead').spin })
    }

    /** The mobility that these particles give. Against it, all that is left is the error in time. */
    static double mobility() {
        finish(of(Time.steady(), true).force(pushed('bead') { body, t -> 1d })).metrics().u
    }
}
