<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-corenlp</artifactId>
  <name>Metataxis with CoreNLP</name>
  <description>Tokens, tags, constituents and dependencies from raw text, by Stanford CoreNLP</description>
  <licenses>
    <license><name>GPL-3.0-or-later</name><url>https://www.gnu.org/licenses/gpl-3.0.html</url></license>
  </licenses>

  <properties>
    <!-- These tests compute for long enough to gain from the optimizing compiler. -->
    <testJvm>-XX:+UseSerialGC</testJvm>
    <!-- CoreNlpProvider names the same version. -->
    <corenlp.version>4.5.10</corenlp.version>
    <excludedTests>**/ParsersTest.java</excludedTests>
    <testHeap>2g</testHeap>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-typesystem</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-parameter-asl</artifactId></dependency>
    <dependency>
      <groupId>edu.stanford.nlp</groupId><artifactId>stanford-corenlp</artifactId><version>${corenlp.version}</version>
      <!-- Its own dependencies serve other parts of CoreNLP. -->
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>.</directory><includes><include>LICENSE</include></includes><targetPath>META-INF</targetPath></resource>
    </resources>
    <plugins>
      <plugin><groupId>org.apache.uima</groupId><artifactId>uimafit-maven-plugin</artifactId></plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx${testHeap} ${testJvm}</argLine>
          <excludes><exclude>${excludedTests}</exclude></excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Also the tests that need CoreNLP's models: 2.7 GB to download. -->
      <id>parsers</id>
      <properties>
        <excludedTests>none</excludedTests>
        <testHeap>5g</testHeap>
      </properties>
      <dependencies>
        <dependency><groupId>edu.stanford.nlp</groupId><artifactId>stanford-corenlp</artifactId><version>${corenlp.version}</version><classifier>models</classifier><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>edu.stanford.nlp</groupId><artifactId>stanford-corenlp</artifactId><version>${corenlp.version}</version><classifier>models-chinese</classifier><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>edu.stanford.nlp</groupId><artifactId>stanford-corenlp</artifactId><version>${corenlp.version}</version><classifier>models-english</classifier><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>edu.stanford.nlp</groupId><artifactId>stanford-corenlp</artifactId><version>${corenlp.version}</version><classifier>models-german</classifier><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
