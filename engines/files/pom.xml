<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-files</artifactId>
  <name>Metataxis files</name>
  <description>Sentence, corpus and document files, output formats and batches</description>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-language</artifactId></dependency>
    <dependency><groupId>org.snakeyaml</groupId><artifactId>snakeyaml-engine</artifactId><version>2.8</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>
</project>
