// Flow through 400 fixed disks. The value is from scripts/peers/freefem_disks.edp: see reference/README.md.
def wanted = param('accuracy', 0.3.percent)

domain { size 1, 1; periodic 'x', 'y' }
fluid { density 1; dynamicViscosity 1; acceleration 1, 0; creeping() }
bodies('disk', count: 400) { shape circle(0.015); fixed(); scatter seed: 1, gap: 0.003 }
resolution { accuracy wanted }
time { steady() }

expect('superficial velocity', 2.4137e-5, within: wanted) { run -> run.superficialVelocity.x }
