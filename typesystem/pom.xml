<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-typesystem</artifactId>
  <name>Metataxis type system</name>
  <description>The CAS types, and the conversions between CAS layers and plain values</description>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-core</artifactId></dependency>
    <dependency>
      <groupId>org.apache.uima</groupId><artifactId>uimaj-io-json</artifactId><version>0.5.0</version>
      <!-- Its older Jackson would win over a part of ours, and those parts do not work together. -->
      <exclusions><exclusion><groupId>com.fasterxml.jackson.core</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <!-- Nearer than DKPro's Spring 5, which would otherwise mix with the Spring 6 of uimaFIT. -->
    <dependency><groupId>org.springframework</groupId><artifactId>spring-core</artifactId></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>uimafit-core</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-metadata-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-segmentation-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-lexmorph-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-syntax-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-conll-asl</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-penntree-asl</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.uima</groupId>
        <artifactId>jcasgen-maven-plugin</artifactId>
        <version>${uima.version}</version>
        <configuration>
          <typeSystemIncludes>
            <typeSystemInclude>src/main/resources/org/metataxis/type/Metataxis.xml</typeSystemInclude>
          </typeSystemIncludes>
          <limitToProject>true</limitToProject>
        </configuration>
        <executions>
          <execution><goals><goal>generate</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
