<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that uses Metataxis. Copy it anywhere; docs/packaging.md says how to run it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>pipeline</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <metataxis.version>0.1.0</metataxis.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-uima</artifactId><version>${metataxis.version}</version></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-text-asl</artifactId><version>2.5.0</version></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-xmi-asl</artifactId><version>2.5.0</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId><version>2.0.17</version><scope>runtime</scope></dependency>
  </dependencies>

  <build>
    <finalName>pipeline</finalName>
    <resources>
      <!-- models/zh-en goes into the jar, as classpath:models/zh-en. -->
      <resource><directory>models</directory><targetPath>models</targetPath></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments><argument>-classpath</argument><classpath/><argument>example.TranslateFolder</argument></arguments>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>example.TranslateFolder</mainClass>
                </transformer>
                <!-- Kinds of model and the parser are services. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <!-- Each jar with CAS types has this file, and uimaFIT needs the lines of all. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/org.apache.uima.fit/types.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
