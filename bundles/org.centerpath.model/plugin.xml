<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:centerpath:problem" class="org.centerpath.model.problem.ProblemPackage"
        genModel="model/problem.genmodel"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="problem" class="org.centerpath.model.ProblemResourceFactory"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.content_parser">
    <parser contentTypeIdentifier="org.centerpath.model.problem" class="org.centerpath.model.ProblemResourceFactory"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.content_handler">
    <contentHandler class="org.centerpath.model.internal.ProblemContentHandler"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.centerpath.model.problem" name="Centerpath Problem" base-type="org.eclipse.core.runtime.xml"
        file-extensions="problem">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2"
          plugin="org.eclipse.core.contenttype">
        <parameter name="element" value="{}problem"/>
      </describer>
    </content-type>
  </extension>
</plugin>
