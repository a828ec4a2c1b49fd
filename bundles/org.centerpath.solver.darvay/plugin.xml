<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="searchDirections" name="Search directions" schema="schema/searchDirections.exsd"/>

  <extension point="org.centerpath.solvers">
    <solver id="darvay" name="Weighted path (Darvay)" kinds="lp" maxIterations="100000"
            class="org.centerpath.solver.darvay.internal.DarvaySolver"
            description="Full Newton steps along the weighted path through the start, on the self-dual embedding.">
      <option key="mode" type="choice" default="practical" choices="paper, practical"
              help="With paper, the weights shrink by the published θ. With practical, by the largest θ whose full step keeps σ ≤ ½."/>
      <option key="direction" type="choice" default="sqrt" choicesFrom="org.centerpath.solver.darvay.searchDirections"
              help="The function φ that gives the search direction. The paper's theorems are for sqrt."/>
      <column id="sigma" label="σ" help="The proximity ‖w − v‖/min(w) of the iterate to its weights, at most ½."/>
      <column id="sigmaBefore" label="σ before"
              help="The proximity to the same weights before the step. In paper mode it is at most ½ (Lemma 4.4)."/>
      <column id="theta" label="θ" help="The share by which the weights shrank in this iteration."/>
      <column id="spread" label="σc" help="max(w²)/min(w²), which is 1 on the central path."/>
      <column id="theoryMu" label="μ bound"
              help="The μ = xᵀs/n that Lemma 4.5 guarantees after this many iterations."/>
      <column id="theoryGap" label="Gap bound"
              help="The relative gap that Lemma 4.5 guarantees after this many iterations."/>
      <column id="iterationBound" label="Iter. bound" count="true"
              help="The iterations that Theorem 4.6 allows for reaching the embedding's present gap."/>
    </solver>
  </extension>

  <extension point="org.centerpath.solver.darvay.searchDirections">
    <direction id="sqrt" class="org.centerpath.solver.darvay.internal.SquareRoot"/>
    <direction id="identity" class="org.centerpath.solver.darvay.internal.Identity"/>
    <direction id="t-minus-sqrt" class="org.centerpath.solver.darvay.internal.IdentityMinusRoot"/>
  </extension>
</plugin>
