<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-models</artifactId>
  <name>Metataxis models</name>
  <description>The translation models, one package each</description>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId></dependency>
    <!-- A model may have a parser stored in it. -->
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-parser</artifactId></dependency>
    <!-- For its L-BFGS. -->
    <dependency><groupId>org.apache.opennlp</groupId><artifactId>opennlp-tools</artifactId><version>2.5.12</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

</project>
