<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="lowerBoundRules" name="Lower-bound rules" schema="schema/lowerBoundRules.exsd"/>

  <extension point="org.centerpath.solvers">
    <solver id="imai" name="Multiplicative penalty (Imai)" kinds="lp" maxIterations="10000" presolve="off"
            class="org.centerpath.solver.imai.internal.ImaiSolver"
            description="Newton's method on the multiplicative penalty function, with rising lower bounds and proofs that constraints are inactive.">
      <option key="mode" type="choice" default="practical" choices="practical, paper"
              help="With paper, the bounds come from Theorem 2.4 and the run stops at an optimal basis, which takes a dense tableau."/>
      <option key="bound" type="number"
              help="A known bound on the optimum, or the optimum itself: from below when minimising, from above when maximising."/>
      <option key="c0" type="number"
              help="Hold the bound c0 at this value. The run ends at an optimum if that is the optimal value, and otherwise at the minimiser of the penalty function."/>
      <option key="bound-steps" type="integer" default="3" minimum="1" maximum="100"
              help="How often step 2.1 may raise the bound at one iterate."/>
      <option key="lower-bound" type="choice" default="auto" choices="auto"
              choicesFrom="org.centerpath.solver.imai.lowerBoundRules"
              help="Where the dual solutions come from. With auto, basis in paper mode and otherwise newton."/>
      <option key="p" type="integer" default="5" minimum="1" maximum="50"
              help="How many of the latest dual solutions are combined into a better one."/>
      <option key="stop-at-basis" type="choice" default="auto" choices="auto, on, off"
              help="Keep a basis by pivots and stop as soon as it is optimal. With auto, in paper mode only."/>
      <option key="hessian" type="choice" default="factor" choices="factor, basis-cg"
              help="Solve for Newton's step by the sparse factor, or by conjugate gradients from the basis approximation."/>
      <option key="inactive" type="boolean" default="on"
              help="Prove constraints inactive, at one solve for each variable and row. Names need presolve=off or a start."/>
      <column id="potential" label="ln F" help="The logarithm of the penalty function of the scaled problem."/>
      <column id="ellipsoidBound" label="bound 4.4"
              help="The bound of Theorem 4.4 on the optimum within the artificial box, where the iterate is central enough."/>
      <column id="theoryGap" label="theory gap" help="The relative distance from the objective to that bound."/>
      <column id="estimate" label="estimate" help="The optimum as Theorem 7.1 estimates it."/>
      <column id="inactive" label="inactive" count="true"
              help="In paper mode, how many inequalities of the working problem Theorem 4.3 marks at this iterate."/>
      <column id="pivots" label="pivots" count="true" help="The pivots so far that kept the basis."/>
    </solver>
  </extension>

  <extension point="org.centerpath.solver.imai.lowerBoundRules">
    <rule id="newton" class="org.centerpath.solver.imai.internal.NewtonRule"/>
    <rule id="basis" class="org.centerpath.solver.imai.internal.BasisRule"/>
    <rule id="canonical" class="org.centerpath.solver.imai.internal.CanonicalRule"/>
  </extension>
</plugin>
