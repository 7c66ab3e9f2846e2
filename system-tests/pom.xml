<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>metataxis-system-tests</artifactId>
  <name>Metataxis system tests</name>
  <description>Tests of the whole product: its shape, its stored formats, and text from training to translation. Not shipped.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- Enough tests to repay starting a second JVM. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-cli</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-cli</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-server</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.0</version><scope>test</scope></dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.35.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- These tests find no CoreNLP, and so download no models. -->
            <metataxis.parsers>${project.build.directory}/no-parsers</metataxis.parsers>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
