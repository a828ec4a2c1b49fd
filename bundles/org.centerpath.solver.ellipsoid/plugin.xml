<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="trustRegionSolvers" name="Trust-region solvers" schema="schema/trustRegionSolvers.exsd"/>

  <extension point="org.centerpath.solvers">
    <solver id="ellipsoid" name="Inscribed ellipsoids (Das-Biswal-Tripathy)" kinds="lp, convex-qp, nonconvex-qp" maxIterations="100000"
            class="org.centerpath.solver.ellipsoid.internal.EllipsoidSolver"
            description="Potential reduction over inscribed ellipsoids. It also finds a local optimum of a non-convex quadratic program.">
      <option key="mode" type="choice" default="practical" choices="practical, paper"
              help="With paper, each step stays in its ellipsoid. With practical, it goes on to the least potential on its line."/>
      <option key="bound" type="number"
              help="The optimal value if it is known, or a bound on it: from below when minimising, from above when maximising."/>
      <option key="trust-region" type="choice" default="mu-bisection"
              choicesFrom="org.centerpath.solver.ellipsoid.trustRegionSolvers"
              help="How the quadratic model is minimised over the ellipsoid."/>
      <option key="radius" type="number" minimum="0.01" maximum="100"
              help="The radius that each iteration tries first. Left empty, it is 0.707 in paper mode and otherwise 0.9. Above 1 the ellipsoid is not inscribed."/>
      <option key="least-radius" type="number" default="1e-6" minimum="1e-12" maximum="1"
              help="A point counts as a local minimum of the potential if no radius down to this one lowers it."/>
      <option key="epsilon" type="number" minimum="1e-15" maximum="0.5"
              help="Where the subproblem's search ends. Left empty, it is a width of 1e-14 for mu-bisection, and a step 0.01 of the radius short for gamma-search."/>
      <option key="weight" type="number" default="2" minimum="1" maximum="100"
              help="The potential's q as a multiple of the number n of inequalities. It is never less than n + sqrt(n)."/>
      <option key="q" type="number" minimum="1"
              help="The potential's q itself, in place of weight. Below n + sqrt(n) the method may not converge."/>
      <column id="potential" label="potential" help="The potential of the scaled problem."/>
      <column id="decrease" label="decrease" help="How far the last step lowered the potential."/>
      <column id="radius" label="radius" help="The radius of the ellipsoid that gave the last step."/>
      <column id="length" label="length" help="The length of the last step in that ellipsoid's norm."/>
      <column id="multiplier" label="multiplier" help="The multiplier of the ellipsoid in the subproblem."/>
      <column id="theoryGap" label="theory gap" help="The largest relative gap that this potential allows."/>
    </solver>
  </extension>

  <extension point="org.centerpath.solver.ellipsoid.trustRegionSolvers">
    <solver id="mu-bisection" class="org.centerpath.solver.ellipsoid.internal.MuBisection"/>
    <solver id="gamma-search" class="org.centerpath.solver.ellipsoid.internal.GammaSearch"/>
  </extension>
</plugin>
