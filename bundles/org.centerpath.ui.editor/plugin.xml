<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.centerpath.ui.editor.text" name="Model Editor" icon="icons/model.svg" extensions="mps,qps"
        default="true" class="org.centerpath.ui.editor.internal.ModelTextEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
    <editor id="org.centerpath.ui.editor.opaque" name="Compressed or Large Model" icon="icons/model.svg"
        class="org.centerpath.ui.editor.internal.OpaqueModelEditor"/>
  </extension>
</plugin>
