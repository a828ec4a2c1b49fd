<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="orderings" name="Fill-reducing orderings" schema="schema/orderings.exsd"/>

  <extension point="org.centerpath.solvers">
    <solver id="barrier" name="Barrier (Mehrotra-Gondzio)" kinds="lp, convex-qp" maxIterations="500" finish="true"
            class="org.centerpath.solver.barrier.internal.BarrierSolver"
            description="Infeasible-start predictor-corrector with centrality correctors, built for speed.">
      <option key="correctors" type="integer" minimum="0" maximum="20"
              help="The most centrality correctors in an iteration. Left empty, it follows the cost of a factorisation."/>
      <option key="ordering" type="choice" default="auto" choices="auto"
              choicesFrom="org.centerpath.solver.barrier.orderings"
              help="The fill-reducing ordering. With auto, nested dissection is tried where minimum degree leaves much work."/>
    </solver>
  </extension>

  <extension point="org.centerpath.solver.barrier.orderings">
    <ordering id="minimum-degree" class="org.centerpath.linalg.MinimumDegree"/>
    <ordering id="nested-dissection" class="org.centerpath.linalg.NestedDissection"/>
  </extension>
</plugin>
