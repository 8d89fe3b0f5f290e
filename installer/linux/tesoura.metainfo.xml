<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>tesoura.desktop</id>
  <name>Tesoura</name>
  <summary>Analyse and size steel and concrete frames</summary>
  <summary xml:lang="pt-BR">Analise e dimensione estruturas de aço e de concreto</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>Draw or generate a steel building, size it member by member while utilisation, deformed shapes and buckling
      curves refresh, and export drawings and a calculation memorial to the Brazilian standards.</p>
    <p xml:lang="pt-BR">Desenhe ou gere um edifício de aço, dimensione barra a barra enquanto o aproveitamento, as
      deformadas e as curvas de flambagem se atualizam, e exporte desenhos e a memória de cálculo pelas normas
      brasileiras.</p>
  </description>
  <launchable type="desktop-id">tesoura.desktop</launchable>
  <provides>
    <binary>tesoura</binary>
    <binary>tesoura-cli</binary>
    <mediatype>application/x-tesoura</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
