<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-parser</artifactId>
  <name>Metataxis parser</name>
  <description>A segmenter, tagger and parser that trains on a treebank of any language</description>

  <properties>
    <!-- These tests compute for long enough to gain from the optimizing compiler. -->
    <testJvm>-XX:+UseSerialGC</testJvm>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

</project>
