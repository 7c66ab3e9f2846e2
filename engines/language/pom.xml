<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-language</artifactId>
  <name>Metataxis language</name>
  <description>Tokens, sentences, protected spans, terms, markup, casing and spacing, and the stages that apply them</description>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>
</project>
