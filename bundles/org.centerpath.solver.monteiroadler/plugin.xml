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
              help="Which paper's augmented problem gives the start. With auto, the one for this kind of problem. A given start always takes lp."/>
      <option key="rounding" type="boolean" default="on"
              help="Round the last iterate to an exactly complementary solution (Proposition 4.2)."/>
      <option key="theta" type="number" minimum="1e-6" maximum="0.999"
              help="θ, the radius of the neighbourhood ‖XZe − μe‖ ≤ θμ. It is 0.1 in paper mode and 0.5 in practical unless set."/>
      <option key="delta" type="number" minimum="1e-6"
              help="δ, below √n: μ falls by at least δ/√n of itself in an iteration. It is 0.1 unless set."/>
      <option key="gamma" type="number" minimum="0" maximum="0.999"
              help="γ, the relative drift at which scheme 5.1 renews a pair. It is 0.1 unless set."/>
      <option key="epsilon" type="number" minimum="1e-100"
              help="Stop when xᵀz ≤ ε, as the papers do, and not when the point verifies."/>
      <option key="mu0" type="number" minimum="1e-100" maximum="1e100"
              help="μ₀ for a start with strictly feasible duals. Unless set, it is the μ that the start is nearest to."/>
      <option key="lambda" type="number" minimum="1e-6" maximum="1e15"
              help="λ of the augmented problem, which limits the mean of the scaled variables. It is raised if it proves too small."/>
      <option key="penalty" type="number" minimum="1e-6" maximum="1e15"
              help="The cost of the artificial variable in the scaled problem: M in the paper on LP, α in that on QP. It is raised if it proves too small."/>
      <column id="proximity" label="Proximity" help="‖XZe − μe‖/μ, at most θ once the start is centred."/>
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
      <column id="allowed" label="Allowed" count="true"
              help="The iterations that Proposition 4.1 allows for this whole run, down to the gap ε, after any centring steps."/>
    </solver>
  </extension>

  <extension point="org.centerpath.solver.monteiroadler.updateSchemes">
    <scheme id="exact" class="org.centerpath.solver.monteiroadler.internal.ExactScheme"/>
    <scheme id="scheme-5.1" class="org.centerpath.solver.monteiroadler.internal.LazyScheme"/>
  </extension>
</plugin>
