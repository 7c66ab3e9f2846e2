<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-server</artifactId>
  <name>Metataxis server</name>
  <description>Models behind the HTTP protocols of LibreTranslate, DeepL and Apertium APy, and a page</description>

  <properties>
    <prometheus.version>1.4.3</prometheus.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId></dependency>
    <!-- Only its filters are used, and they need no UIMA. -->
    <dependency>
      <groupId>org.metataxis</groupId><artifactId>metataxis-formats</artifactId>
      <exclusions>
        <exclusion><groupId>org.metataxis</groupId><artifactId>metataxis-typesystem</artifactId></exclusion>
        <exclusion><groupId>org.dkpro.core</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>org.eclipse.jetty</groupId><artifactId>jetty-server</artifactId><version>12.1.15</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>io.prometheus</groupId><artifactId>prometheus-metrics-core</artifactId><version>${prometheus.version}</version></dependency>
    <dependency><groupId>io.prometheus</groupId><artifactId>prometheus-metrics-exposition-textformats</artifactId><version>${prometheus.version}</version></dependency>

    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-models</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>test</scope></dependency>
    <!-- The clients that the tests drive the server with. -->
    <dependency><groupId>com.deepl.api</groupId><artifactId>deepl-java</artifactId><version>1.16.0</version><scope>test</scope></dependency>
    <dependency><groupId>net.sf.okapi</groupId><artifactId>okapi-core</artifactId><version>1.48.0</version><scope>test</scope></dependency>
    <dependency>
      <groupId>net.sf.okapi.connectors</groupId><artifactId>okapi-connector-apertium</artifactId><version>1.47.0</version><scope>test</scope>
      <exclusions><exclusion><groupId>junit</groupId><artifactId>junit</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- The system tests call the command's server with the same client. -->
            <goals><goal>test-jar</goal></goals>
            <configuration><excludes><exclude>**/*Test*.class</exclude></excludes></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
