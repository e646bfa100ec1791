// A square cavity whose lid slides, at Re 100.

domain {
    size 1, 1
    wall 'top', velocity: [1, 0]
}
fluid {
    density 1
    kinematicViscosity 0.01
}
resolution { spacing param('spacing', 0.02) }
time { end param('end', 20.0) }
output { line 'centre', from: [0.5, 0], to: [0.5, 1], points: 201 }

// Three heights on the centre line, from Ghia, Ghia and Shin (1982). All of them are in reference/published_benchmarks.csv.
expect('return flow', -0.2109, margin: 0.02) { run -> run.velocityAt(0.5, 0.4531).x }
expect('above the vortex', 0.23151, margin: 0.02) { run -> run.velocityAt(0.5, 0.8516).x }
expect('under the lid', 0.68717, margin: 0.02) { run -> run.velocityAt(0.5, 0.9531).x }
