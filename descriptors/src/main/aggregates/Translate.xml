<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="translator"><import name="org.metataxis.uima.Translator"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Metataxis: translate</name>
    <description>Translates a document that has the trees that the model needs, or raw text if the model has a parser or needs none.</description>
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
    </configurationParameters>
    <flowConstraints>
      <fixedFlow><node>translator</node></fixedFlow>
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
