<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tesoura">
    <comment>Tesoura model</comment>
    <comment xml:lang="pt_BR">Modelo do Tesoura</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.tesoura"/>
  </mime-type>
</mime-info>
