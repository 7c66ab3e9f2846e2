<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-uima</artifactId>
  <name>Metataxis for UIMA</name>
  <description>The translator, its trainer and the shared model resource</description>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-typesystem</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-models</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-parameter-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-conll-asl</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-xmi-asl</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-tokit-asl</artifactId><version>${dkpro.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>org.apache.uima</groupId><artifactId>uimafit-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
