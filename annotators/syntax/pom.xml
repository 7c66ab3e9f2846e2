<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-syntax</artifactId>
  <name>Metataxis syntax annotators</name>
  <description>A parallel-corpus reader, a parser, tree conversion and repair, and writers of translations</description>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-typesystem</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-parser</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-parameter-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-io-asl</artifactId><version>${dkpro.version}</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-uima</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-ner-asl</artifactId><version>${dkpro.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-conll-asl</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>org.apache.uima</groupId><artifactId>uimafit-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
