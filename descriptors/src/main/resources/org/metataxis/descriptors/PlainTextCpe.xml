<?xml version="1.0" encoding="UTF-8"?>
<!-- Translates a folder of raw text into text, with the model's own parser. Copy this file, and set the three locations and the language. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor><import name="org.dkpro.core.io.text.TextReader"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>sourceLocation</name><value><string>in/*.txt</string></value></nameValuePair>
        <nameValuePair><name>language</name><value><string>zh</string></value></nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="4" processingUnitThreadCount="2">
    <casProcessor deployment="integrated" name="translator">
      <descriptor><import name="org.metataxis.descriptors.Translate"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>modelLocation</name><value><string>models/zh-en</string></value></nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="writer">
      <descriptor><import name="org.metataxis.syntax.TranslatedTextWriter"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>targetLocation</name><value><string>out</string></value></nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
