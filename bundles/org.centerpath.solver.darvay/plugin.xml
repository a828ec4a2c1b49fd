<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="searchDirections" name="Search directions" schema="schema/searchDirections.exsd"/>

  <extension point="org.centerpath.solvers">
    <solver id="darvay" name="Weighted path (Darvay)" kinds="lp" maxIterations="100000"
            class="org.centerpath.solver.darvay.internal.DarvaySolver"
            description="Full Newton steps along the weighted path through the start, on your own primal and dual or on their self-dual embedding.">
      <option key="mode" type="choice" default="practical" choices="paper, practical"
              help="With paper, the weights shrink by the published θ. With practical, by the largest θ whose full step keeps σ ≤ ½."/>
      <option key="direction" type="choice" default="sqrt" choicesFrom="org.centerpath.solver.darvay.searchDirections"
              help="The function φ that gives the search direction. The paper's theorems are for sqrt."/>
      <option key="phi" type="text"
              help="φ as a formula in t, such as t^2 or sqrt(t)/(1 + sqrt(t)), in place of direction."/>
      <option key="system" type="choice" default="5" choices="5, 4"
              help="Newton's method is applied to φ(xs/w²) = φ(e), system (5), or to φ(xs) = φ(w²), system (4). They agree for powers of t."/>
      <option key="theta" type="number" minimum="1e-9" maximum="0.999"
              help="The share θ by which the weights shrink in every iteration, whatever the mode. Theorem 4.6 covers up to 1/(5√(σc·n))."/>
      <option key="epsilon" type="number" minimum="1e-100"
              help="Stop when xᵀs ≤ ε, as the paper does, and not when the point verifies."/>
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
              help="The iterations that Theorem 4.6 allows for reaching the present xᵀs."/>
      <column id="allowed" label="Allowed" count="true"
              help="The iterations that Theorem 4.6 allows for the whole run, down to xᵀs = ε."/>
    </solver>
  </extension>

  <extension point="org.centerpath.solver.darvay.searchDirections">
    <direction id="sqrt" class="org.centerpath.solver.darvay.internal.SquareRoot"/>
    <direction id="identity" class="org.centerpath.solver.darvay.internal.Identity"/>
    <direction id="t-minus-sqrt" class="org.centerpath.solver.darvay.internal.IdentityMinusRoot"/>
  </extension>
</plugin>
