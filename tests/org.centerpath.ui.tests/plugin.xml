<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.centerpath.ui.tests.gated" name="Gated Editor" class="org.centerpath.ui.tests.GatedEditor"/>
  </extension>
</plugin>
