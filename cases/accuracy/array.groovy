// The paper's periodic array of cylinders. The velocity is that of reference/array_steady.csv.
def wanted = param('accuracy', 0.1.percent)

domain { size 0.1, 0.1; periodic 'x', 'y' }
fluid { density 1000; kinematicViscosity 1e-4; acceleration 5e-5, 0 }
body('cylinder') { shape circle(0.02); at param('x', 0.05), 0.05; fixed() }
resolution { accuracy wanted }
time { steady() }

expect('superficial velocity', 1.647393e-4, within: wanted) { run -> run.superficialVelocity.x }
