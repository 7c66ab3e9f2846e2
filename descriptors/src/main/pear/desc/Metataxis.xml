<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="translator"><import name="org.metataxis.uima.Translator"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Metataxis</name>
    <description>Translates a parsed document, by default with the model in this PEAR.</description>
    <vendor>Metataxis</vendor>
    <configurationParameters>
      <configurationParameter>
        <name>modelLocation</name>
        <description>The model directory: a path, a file: URL or a classpath: location.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>true</mandatory>
        <overrides><parameter>translator/modelLocation</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>nbest</name>
        <description>The largest number of distinct translations to write for a sentence.</description>
        <type>Integer</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides><parameter>translator/nbest</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>beamPreset</name>
        <description>The trade of speed against quality: fast, default or best.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides><parameter>translator/beamPreset</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>beam</name>
        <description>The width of the search, or 0 for the preset's.</description>
        <type>Integer</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides><parameter>translator/beam</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>targetView</name>
        <description>The view to write the translated document to. By default it is "target".</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
        <overrides><parameter>translator/targetView</parameter></overrides>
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
    <configurationParameterSettings>
      <nameValuePair><name>modelLocation</name><value><string>$main_root/resources/model</string></value></nameValuePair>
    </configurationParameterSettings>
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
