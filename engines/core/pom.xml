<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-core</artifactId>
  <name>Metataxis core</name>
  <description>The way in: the model directory, decoding and training</description>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-chassis</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-files</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-chassis</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest></archive>
        </configuration>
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
