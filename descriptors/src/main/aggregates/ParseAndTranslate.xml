<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="parser"><import name="org.metataxis.corenlp.CoreNlpAnalyzer"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="translator"><import name="org.metataxis.uima.Translator"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Metataxis: parse and translate</name>
    <description>Parses raw text and translates it. It needs metataxis-corenlp (GPL) and the language's parser models on the classpath.</description>
    <vendor>Metataxis</vendor>
    <!-- The build adds the other parameters of the translator. -->
    <configurationParameters>
      <configurationParameter>
        <name>modelLocation</name>
        <description>The model directory: a path, a file: URL or a classpath: location. The variable ${language} in it stands for each document's language.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
        <overrides><parameter>translator/modelLocation</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>language</name>
        <description>The language of all documents, in place of the one that each has.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides><parameter>parser/language</parameter><parameter>translator/language</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>memoryLocations</name>
        <description>The files or folders of a project memory, as paths or file: URLs. Later entries win.</description>
        <type>String</type>
        <multiValued>true</multiValued>
        <mandatory>false</mandatory>
        <overrides><parameter>translator/memoryLocations</parameter></overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow><node>parser</node><node>translator</node></fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type allAnnotatorFeatures="true">org.metataxis.type.Translation</type>
          <type allAnnotatorFeatures="true">org.metataxis.type.DerivationStep</type>
          <type allAnnotatorFeatures="true">org.metataxis.type.Doubt</type>
          <type allAnnotatorFeatures="true">org.metataxis.type.Match</type>
          <type allAnnotatorFeatures="true">org.metataxis.type.WordAlignment</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
