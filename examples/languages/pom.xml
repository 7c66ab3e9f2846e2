<?xml version="1.0" encoding="UTF-8"?>
<!-- Translates a folder in two languages behind other people's annotators. docs/packaging.md says how to run it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>languages</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <dkpro.version>2.5.0</dkpro.version>
    <metataxis.version>0.1.0</metataxis.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-text-asl</artifactId><version>${dkpro.version}</version></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-tokit-asl</artifactId><version>${dkpro.version}</version></dependency>
    <dependency><groupId>org.apache.uima</groupId><artifactId>ruta-core</artifactId><version>3.5.0</version></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-ner-asl</artifactId><version>${dkpro.version}</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-uima</artifactId><version>${metataxis.version}</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-syntax</artifactId><version>${metataxis.version}</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId><version>2.0.17</version><scope>runtime</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-classpath</argument><classpath/>
            <argument>example.ProjectEntities</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
