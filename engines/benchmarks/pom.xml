<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-benchmarks</artifactId>
  <name>Metataxis benchmarks</name>
  <description>Measurements of quality, size and speed. Not shipped.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-models</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-parser</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-uima</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-server</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-formats</artifactId><scope>runtime</scope></dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- What only a measurement needs: the peer. -->
      <id>measure</id>
      <dependencies>
        <dependency><groupId>org.apache.joshua</groupId><artifactId>joshua-incubating</artifactId><version>6.1</version><scope>runtime</scope></dependency>
        <!-- Joshua needs this, and does not say so. -->
        <dependency><groupId>colt</groupId><artifactId>colt</artifactId><version>1.2.0</version><scope>runtime</scope></dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
