<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.workbench" label="Centerpath Workbench" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>The model editor, the result views, the manual and the application around them.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.app" version="0.0.0"/>
  <plugin id="org.centerpath.runs" version="0.0.0"/>
  <plugin id="org.centerpath.ui.analysis" version="0.0.0"/>
  <plugin id="org.centerpath.ui.editor" version="0.0.0"/>
  <plugin id="org.centerpath.ui.help" version="0.0.0"/>
  <plugin id="org.centerpath.ui.results" version="0.0.0"/>
</feature>
