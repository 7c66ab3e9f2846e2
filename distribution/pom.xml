<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>metataxis-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Metataxis distribution</name>
  <description>The built command line and the manual in one archive</description>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-cli</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <finalName>metataxis-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>archive.xml</descriptor></descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
