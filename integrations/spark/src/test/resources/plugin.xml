<plugin>
  <extension point="org.centerpath.solvers">
    <solver id="probe" name="Probe" class="org.centerpath.spark.internal.ProbeSolver" kinds="lp, convex-qp">
      <option key="halt-at" type="integer" default="-1" help="Ends the process at a problem with this many variables."/>
      <option key="wait-in" type="text" default="none" help="Creates the file started in this folder, waits for a cancellation, and creates stopped."/>
    </solver>
  </extension>
</plugin>
