<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.centerpath.ui.editor.form" name="Problem Editor" icon="icons/model.svg"
        extensions="problem,nl,csv,tsv,xlsx,xlsm,xls" default="true"
        class="org.centerpath.ui.editor.internal.form.ProblemEditor"/>
    <editor id="org.centerpath.ui.editor.text" name="LP and MPS Editor" icon="icons/text.svg" extensions="lp,mps,qps"
        default="true" class="org.centerpath.ui.editor.internal.text.ModelTextEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
    <editor id="org.centerpath.ui.editor.mathprog" name="MathProg Editor" icon="icons/mathprog.svg"
        extensions="mod,gmpl,mathprog,dat" default="true"
        class="org.centerpath.ui.editor.internal.mathprog.MathProgEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.centerpath.ui.editor.problems" name="Problems" icon="icons/problems.svg"
        class="org.centerpath.ui.editor.internal.ProblemsView"/>
    <view id="org.centerpath.ui.editor.output" name="Output" icon="icons/output.svg"
        class="org.centerpath.ui.editor.internal.mathprog.OutputView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.centerpath.app.modelling">
      <view id="org.centerpath.ui.editor.problems" relationship="stack" relative="org.centerpath.ui.results.convergence"/>
      <view id="org.eclipse.ui.views.ContentOutline" relationship="stack" relative="org.centerpath.ui.results.runs"/>
      <view id="org.eclipse.ui.views.PropertySheet" relationship="stack" relative="org.centerpath.ui.results.chart"/>
      <view id="org.centerpath.ui.editor.output" relationship="stack" relative="org.centerpath.ui.results.chart"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.centerpath.ui.editor.convert" name="Convert to Problem File"
        description="Write the model as a .problem file and open that in the form editor"
        categoryId="org.centerpath.category.model"/>
    <command id="org.centerpath.ui.editor.export" name="Export Model" description="Write the model in another format"
        categoryId="org.eclipse.ui.category.file"/>
    <command id="org.centerpath.ui.editor.saveSolvedWorkbook" name="Save Solved Workbook"
        description="Solve a Solver workbook, and write a copy with the optimum and its reports"
        categoryId="org.eclipse.ui.category.file"/>
    <command id="org.centerpath.ui.editor.declaration" name="Go to Declaration"
        description="Show where the name at the cursor is declared" categoryId="org.eclipse.ui.category.edit"/>
    <command id="org.centerpath.ui.editor.toggleComment" name="Toggle Comment"
        description="Turn the selected lines into comments, or back" categoryId="org.eclipse.ui.category.edit"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.centerpath.ui.editor.mathprogScope" name="Editing MathProg" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <!-- Each platform has only one of the two usual keys for Redo. -->
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+M2+Z" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.centerpath.ui.editor.declaration" sequence="F3"
        contextId="org.centerpath.ui.editor.mathprogScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.centerpath.ui.editor.toggleComment" sequence="M1+/"
        contextId="org.centerpath.ui.editor.mathprogScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.centerpath.ui.editor.inMathProg">
      <with variable="activeEditorId">
        <equals value="org.centerpath.ui.editor.mathprog"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.saveAll" class="org.centerpath.ui.editor.internal.SaveBatch">
      <activeWhen>
        <with variable="activeWorkbenchWindow">
          <instanceof value="org.eclipse.ui.IWorkbenchWindow"/>
        </with>
      </activeWhen>
    </handler>
    <handler commandId="org.centerpath.ui.editor.convert" class="org.centerpath.ui.editor.internal.ConvertHandler">
      <enabledWhen>
        <with variable="activeEditorId">
          <or>
            <equals value="org.centerpath.ui.editor.text"/>
            <equals value="org.centerpath.ui.editor.mathprog"/>
          </or>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.centerpath.ui.editor.export" class="org.centerpath.ui.editor.internal.ConvertHandler">
      <enabledWhen>
        <with variable="activeEditor">
          <instanceof value="org.centerpath.ui.editor.internal.ModelEditor"/>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.centerpath.ui.editor.declaration"
        class="org.centerpath.ui.editor.internal.mathprog.MathProgHandler">
      <enabledWhen>
        <reference definitionId="org.centerpath.ui.editor.inMathProg"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.centerpath.ui.editor.toggleComment"
        class="org.centerpath.ui.editor.internal.mathprog.MathProgHandler">
      <enabledWhen>
        <reference definitionId="org.centerpath.ui.editor.inMathProg"/>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.centerpath.menu.window?before=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Outline" mnemonic="O"
          icon="platform:/plugin/org.eclipse.ui.views/icons/full/eview16/outline_co.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="i"
          icon="platform:/plugin/org.eclipse.ui.views/icons/full/eview16/prop_ps.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="b" icon="icons/problems.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.editor.problems"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Output" mnemonic="p" icon="icons/output.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.editor.output"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.centerpath.menu.edit?endof=additions">
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete Word" mnemonic="W">
        <visibleWhen>
          <reference definitionId="org.centerpath.ui.editor.inMathProg"/>
        </visibleWhen>
      </command>
      <command commandId="org.centerpath.ui.editor.declaration" mnemonic="D">
        <visibleWhen>
          <reference definitionId="org.centerpath.ui.editor.inMathProg"/>
        </visibleWhen>
      </command>
      <command commandId="org.centerpath.ui.editor.toggleComment" mnemonic="m">
        <visibleWhen>
          <reference definitionId="org.centerpath.ui.editor.inMathProg"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.centerpath.ui.editor.conflict"/>
  </extension>

  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.centerpath.ui.editor.conflict" label="Conflicts" symbolicIcon="info"
        colorPreferenceKey="conflictColor" colorPreferenceValue="255,110,0"
        highlightPreferenceKey="conflictHighlighted" highlightPreferenceValue="false"
        overviewRulerPreferenceKey="conflictInOverviewRuler" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="conflictInVerticalRuler" verticalRulerPreferenceValue="true"
        textPreferenceKey="conflictInText" textPreferenceValue="true"
        textStylePreferenceKey="conflictTextStyle" textStylePreferenceValue="BOX" presentationLayer="4"/>
  </extension>
</plugin>
