<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:centerpath:problem" class="org.centerpath.model.problem.ProblemPackage"
        genModel="model/problem.genmodel"/>
  </extension>
</plugin>
