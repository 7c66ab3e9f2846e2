<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-chassis</artifactId>
  <name>Metataxis chassis</name>
  <description>What every model stands on: corpus, alignment, language models, rules, search and tuning</description>

  <properties>
    <!-- These tests compute for long enough to gain from the optimizing compiler. -->
    <testJvm>-XX:+UseSerialGC</testJvm>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- The helpers that the tests of other modules share. -->
            <goals><goal>test-jar</goal></goals>
            <configuration><excludes><exclude>**/*Test*.class</exclude></excludes></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
