// A bead that is pulled through a closed box of syrup.
def radius = param('radius', 5.mm)

domain { size 80.mm, 40.mm }
fluid {
    density 1000
    kinematicViscosity 1e-4
}
body('bead') {
    shape circle(radius)
    at 20.mm, 20.mm
}
force('pull', on: 'bead') { body, t -> vec(2e-3, 0) }

resolution { accuracy param('accuracy', 1.percent) }
time { end param('end', 20.0) }

metric('speed') { run -> run.body('bead').velocity.x }
