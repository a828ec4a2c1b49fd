<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="centerpath" label="Centerpath"/>
  <iu>
    <query>
      <expression type="match">id ~= /org.centerpath.feature.*.feature.group/</expression>
    </query>
    <category name="centerpath"/>
  </iu>

  <!-- For those who build a plug-in against this site. -->
  <bundle id="org.centerpath.testkit"/>
  <bundle id="org.apiguardian.api"/>
  <bundle id="org.eclipse.jdt.annotation"/>
</site>
