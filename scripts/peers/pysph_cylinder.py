"""Periodic cylinder array in PySPH (SI units).

    python3 pysph_cylinder.py --dx 1.25e-3 --tend 60

Transport-velocity scheme with extrapolated wall velocity and pressure. The last
line gives the result, the steps and the CPU time of the time loop, which leaves
out PySPH's code generation and compilation.
"""
import argparse
import math
import time

import numpy as np
from pysph.base import kernels
from pysph.base.nnps import DomainManager, LinkedListNNPS
from pysph.base.utils import get_particle_array
from pysph.sph.scheme import TVFScheme
from cyarray.api import UIntArray

RHO, NU = 1000.0, 1e-4


def centres(lo, count, dx):
    return lo + (np.arange(count) + 0.5) * dx


class Cylinder:
    side, radius, g, c = 0.1, 0.02, 5e-5, 0.03

    def __init__(self, opt):
        self.dx = dx = opt.dx
        half = self.side / 2
        line = centres(-half, round(self.side / dx), dx)
        z = (line[:, None] + 1j * line[None, :]).ravel()
        wet = abs(z) > self.radius
        self.fluid = z[wet]
        self.area = self.side**2 - math.pi * self.radius**2
        if opt.rings:
            layers = []
            for r in self.radius - centres(0, 3, dx):
                n = round(2 * math.pi * r / dx)
                layers.append(r * np.exp(2j * math.pi * np.arange(n) / n))
            self.solid = np.concatenate(layers)
        else:
            self.solid = z[~wet & (abs(z) > self.radius - 4 * dx)]
        self.box = dict(xmin=-half, xmax=half, ymin=-half, ymax=half,
                        periodic_in_x=True, periodic_in_y=True)

    def result(self, fluid):
        return "u_superficial=%.6e" % (fluid.u.mean() * self.area / self.side**2)


def main():
    cli = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    cli.add_argument("--dx", type=float, default=2.5e-3, help="spacing")
    cli.add_argument("--tend", type=float, default=60.0)
    cli.add_argument("--c", type=float, help="sound speed")
    cli.add_argument("--dtv", type=float, default=0.5, help="time step / (dx^2/nu)")
    cli.add_argument("--pb", type=float, default=1.0, help="background pressure / (rho c^2)")
    cli.add_argument("--rings", type=int, default=1, help="0 cuts the cylinder from the lattice")
    cli.add_argument("--cache", type=int, default=1, help="0 turns the neighbour cache off")
    opt = cli.parse_args()

    case = Cylinder(opt)
    dx, c = case.dx, opt.c or case.c
    steps = math.ceil(opt.tend / min(opt.dtv * dx * dx / NU, 0.5 * dx / c))
    dt = opt.tend / steps

    def body(name, z, volume):
        return get_particle_array(name=name, x=z.real.copy(), y=z.imag.copy(),
                                  h=dx, rho=RHO, m=RHO * volume)

    fluid = body("fluid", case.fluid, case.area / case.fluid.size)
    solid = body("solid", case.solid, dx * dx)
    arrays = [fluid, solid]
    scheme = TVFScheme(["fluid"], ["solid"], dim=2, rho0=RHO, c0=c, nu=NU, h0=dx,
                       p0=RHO * c * c, pb=opt.pb * RHO * c * c, gx=case.g)
    scheme.setup_properties(arrays)
    for a in arrays:
        a.V[:] = RHO / a.m

    kernel = kernels.QuinticSpline(dim=2)
    scheme.configure_solver(kernel=kernel, dt=dt, tf=opt.tend)
    # The ghost band is two kernel radii wide: ghost densities are summed too.
    search = LinkedListNNPS(dim=2, particles=arrays, radius_scale=kernel.radius_scale,
                            domain=DomainManager(n_layers=2.0, **case.box),
                            cache=bool(opt.cache))
    solver = scheme.get_solver()
    solver.set_parallel_manager(None)
    solver.setup(arrays, scheme.get_equations(), search, kernel, fixed_h=True)

    start = time.process_time()
    solver.integrator.initial_acceleration(0.0, dt)
    for i in range(steps):
        solver.integrator.step(i * dt, dt)
        if i % math.ceil(steps / 12) == 0:
            print("t=%.3f %s" % ((i + 1) * dt, case.result(fluid)), flush=True)
        if i % 5 == 0 and not abs(fluid.u).max() < c:
            raise SystemExit("unstable: lower --dtv")
    loop = time.process_time() - start

    count, found, pairs = fluid.x.size, UIntArray(), 0
    for source in (0, 1):
        search.set_context(source, 0)
        for i in range(count):
            search.get_nearest_particles(source, 0, i, found)
            pairs += found.length
    print("%s steps=%d loop_s=%.3f fluid=%d neighbours=%.1f"
          % (case.result(fluid), steps, loop, count, pairs / count - 1))


if __name__ == "__main__":
    main()
