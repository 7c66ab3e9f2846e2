<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-base</artifactId>
  <name>Metataxis base</name>
  <description>Values, storage, bytes to lines, threads and metrics</description>

  <dependencies>
    <dependency><groupId>it.unimi.dsi</groupId><artifactId>fastutil</artifactId></dependency>
    <dependency><groupId>com.ibm.icu</groupId><artifactId>icu4j</artifactId></dependency>
    <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId></dependency>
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
