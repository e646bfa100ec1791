// The driven cavity at Re 100, whose lid makes two singular corners. The value is that of finite elements in reference/published_benchmarks.csv.
def wanted = param('accuracy', 0.1.percent)

domain { size 1, 1; wall 'top', velocity: [1, 0] }
fluid { density 1; kinematicViscosity 0.01 }
resolution { accuracy wanted }
time { steady() }

expect('return flow', -0.2140, within: wanted) { run -> run.velocityAt(0.5, 0.4531).x }
