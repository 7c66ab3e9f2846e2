<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>metataxis-cli</artifactId>
  <name>Metataxis command line</name>
  <description>The commands behind the metataxis launcher</description>

  <dependencies>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-models</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-typesystem</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-uima</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-conll-asl</artifactId></dependency>
    <!-- GPL, so on no class path: this only has it built first. Its jar is found at run time in lib/parsers. -->
    <dependency>
      <groupId>org.metataxis</groupId><artifactId>metataxis-corenlp</artifactId><version>${project.version}</version><type>pom</type><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <!-- The commands report for themselves, so the libraries do not log. -->
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>runtime</scope></dependency>
    <dependency><groupId>me.tongfei</groupId><artifactId>progressbar</artifactId><version>0.10.2</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.0</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <finalName>metataxis</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.metataxis.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
          <execution>
            <id>parsers</id>
            <phase>package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem><groupId>org.metataxis</groupId><artifactId>metataxis-corenlp</artifactId><version>${project.version}</version><overWrite>true</overWrite></artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/lib/parsers</outputDirectory>
              <stripVersion>true</stripVersion>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- The ordinary tests find no parser, and so download no models. -->
            <metataxis.parsers>${project.build.directory}/no-parsers</metataxis.parsers>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
