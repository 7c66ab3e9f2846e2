<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>tar.gz</format></formats>
  <files>
    <file><source>../metataxis</source><fileMode>0755</fileMode></file>
    <file><source>../cli/target/metataxis.jar</source><outputDirectory>app</outputDirectory></file>
    <file><source>../README.md</source></file>
    <file><source>../LICENSE</source></file>
    <file><source>../NOTICE</source></file>
  </files>
  <fileSets>
    <fileSet><directory>../cli/target/lib</directory><outputDirectory>app/lib</outputDirectory></fileSet>
    <fileSet><directory>../docs</directory><outputDirectory>docs</outputDirectory></fileSet>
    <fileSet>
      <!-- metataxis-corenlp.jar is under the GPL, so its source and licence go with it. -->
      <directory>../annotators/corenlp</directory>
      <outputDirectory>sources/corenlp</outputDirectory>
      <excludes><exclude>target/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
