<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="updateSchemes" name="Updating schemes" schema="schema/updateSchemes.exsd"/>

  <extension point="org.centerpath.solvers">
    <solver id="monteiro-adler" name="Path following (Monteiro-Adler)" kinds="lp, convex-qp" maxIterations="200000"
            class="org.centerpath.solver.monteiroadler.internal.MonteiroAdlerSolver"
            description="Full Newton steps close to the central path, ending in an exactly complementary solution.">
      <option key="mode" type="choice" default="practical" choices="paper, practical"
              help="With paper, the published constants: θ = δ = γ = 0.1. With practical, θ = 0.5 and the longest steps."/>
      <option key="mu-rule" type="choice" default="auto" choices="auto, fixed, step-bound, proximity"
              help="How μ falls: by 1 − δ/√n, as far as proximity and steps of 0.28 allow, or as far as proximity alone allows. With auto, fixed in paper mode and proximity in practical."/>
      <option key="updates" type="choice" default="auto" choices="auto"
              choicesFrom="org.centerpath.solver.monteiroadler.updateSchemes"
              help="How the Newton matrix follows the iterate. With auto, scheme-5.1 in paper mode and exact in practical."/>
      <option key="initialisation" type="choice" default="auto" choices="auto, lp, qp"
              help="Which paper's augmented problem gives the start. With auto, the one for this kind of problem. A given start always takes qp."/>
      <option key="rounding" type="boolean" default="on"
              help="Round the last iterate to an exactly complementary solution (Proposition 4.2)."/>
      <column id="proximity" label="Proximity" help="‖XZe − μe‖/μ, at most θ."/>
      <column id="relativeStep" label="Rel. step"
              help="The larger of ‖X⁻¹Δx‖ and ‖Z⁻¹Δz‖. In paper mode it is at most 0.28 (Theorem 4.1)."/>
      <column id="updates" label="Updates" count="true"
              help="The changes to the approximation so far in this run. Each is a rank-one update, unless a new factorisation takes it in."/>
      <column id="updateBound" label="Update bound" count="true"
              help="4.5√n for each iteration of this run, which scheme 5.1 keeps to while steps are at most 0.28."/>
      <column id="theoryGap" label="Gap bound"
              help="The relative gap that Corollary 4.1 guarantees after this many iterations."/>
      <column id="iterationBound" label="Iter. bound" count="true"
              help="The iterations that Proposition 4.1 allows for reaching the present gap."/>
    </solver>
  </extension>

  <extension point="org.centerpath.solver.monteiroadler.updateSchemes">
    <scheme id="exact" class="org.centerpath.solver.monteiroadler.internal.ExactScheme"/>
    <scheme id="scheme-5.1" class="org.centerpath.solver.monteiroadler.internal.LazyScheme"/>
  </extension>
</plugin>
