<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.metataxis</groupId>
  <artifactId>metataxis</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Metataxis</name>
  <description>Syntax-based machine translation for Apache UIMA and DKPro Core</description>
  <licenses>
    <license><name>Apache-2.0</name><url>https://www.apache.org/licenses/LICENSE-2.0</url></license>
  </licenses>

  <modules>
    <module>engines/base</module>
    <module>engines/chassis</module>
    <module>engines/language</module>
    <module>engines/files</module>
    <module>engines/core</module>
    <module>engines/parser</module>
    <module>engines/models</module>
    <module>engines/flags</module>
    <module>engines/benchmarks</module>
    <module>typesystem</module>
    <module>engines/uima</module>
    <module>engines/spark</module>
    <module>annotators/syntax</module>
    <module>annotators/formats</module>
    <module>annotators/corenlp</module>
    <module>engines/server</module>
    <module>cli</module>
    <module>system-tests</module>
    <module>descriptors</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <uima.version>3.6.1</uima.version>
    <dkpro.version>2.5.0</dkpro.version>
    <!-- Real corpora and the peers' outputs. Tests that read them are skipped where they are absent. -->
    <metataxis.shared>${maven.multiModuleProjectDirectory}/../shared</metataxis.shared>
    <!-- Test tags to leave out. -DexcludedGroups= runs everything. -->
    <excludedGroups>slow</excludedGroups>
    <!-- Tests are short runs, which the optimizing compiler would not repay. -->
    <testJvm>-XX:+UseSerialGC -Xms600m -Xmn400m -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m</testJvm>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-chassis</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-chassis</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-language</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-files</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-flags</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-parser</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-models</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-typesystem</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-uima</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-syntax</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-formats</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-server</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.apache.uima</groupId><artifactId>uimaj-core</artifactId><version>${uima.version}</version></dependency>
      <dependency><groupId>org.apache.uima</groupId><artifactId>uimafit-core</artifactId><version>${uima.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-metadata-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-segmentation-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-lexmorph-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-syntax-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-parameter-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-conll-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-penntree-asl</artifactId><version>${dkpro.version}</version></dependency>
      <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-io-xmi-asl</artifactId><version>${dkpro.version}</version></dependency>
      <!-- DKPro Core asks for Spring 5 and uimaFIT for Spring 6. Maven would otherwise mix them. -->
      <dependency><groupId>org.springframework</groupId><artifactId>spring-core</artifactId><version>6.2.11</version></dependency>
      <!-- DKPro Core's version, which may win. Code that is compiled against a newer one does not run with it. -->
      <dependency><groupId>it.unimi.dsi</groupId><artifactId>fastutil</artifactId><version>8.5.14</version></dependency>
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.21.4</version></dependency>
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.21.4</version></dependency>
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-annotations</artifactId><version>2.21</version></dependency>
      <dependency><groupId>com.ibm.icu</groupId><artifactId>icu4j</artifactId><version>76.1</version></dependency>
      <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>1.10</version></dependency>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.3</version></plugin>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>-Xmx2g ${testJvm}</argLine>
            <runOrder>alphabetical</runOrder>
            <excludedGroups>${excludedGroups}</excludedGroups>
            <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
            <systemPropertyVariables>
              <metataxis.shared>${metataxis.shared}</metataxis.shared>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <!-- A module that names this plugin gets an XML descriptor for each of its components. -->
          <groupId>org.apache.uima</groupId>
          <artifactId>uimafit-maven-plugin</artifactId>
          <version>${uima.version}</version>
          <configuration>
            <componentVendor>Metataxis</componentVendor>
            <componentCopyright>The Metataxis authors</componentCopyright>
            <!-- Plain UIMA does not scan the classpath for types. -->
            <addTypeSystemDescriptions>EMBEDDED</addTypeSystemDescriptions>
            <addOutputDirectoryAsResourceDirectory>false</addOutputDirectoryAsResourceDirectory>
          </configuration>
          <executions>
            <execution><goals><goal>enhance</goal><goal>generate</goal></goals></execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- Sources and Javadoc are made only on installing, so that no other build waits for them. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution><phase>install</phase><goals><goal>jar-no-fork</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <quiet>true</quiet>
          <doclint>none</doclint>
          <detectOfflineLinks>false</detectOfflineLinks>
          <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
          <!-- The supported packages. -->
          <sourceFileIncludes>
            <sourceFileInclude>org/metataxis/core/consensus/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/engine/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/explain/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/io/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/metrics/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/output/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/parse/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/result/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/surface/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/text/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/core/work/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/parser/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/parser/result/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/type/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/type/convert/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/uima/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/syntax/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/formats/*.java</sourceFileInclude>
            <sourceFileInclude>org/metataxis/corenlp/*.java</sourceFileInclude>
          </sourceFileIncludes>
        </configuration>
        <executions>
          <execution><phase>install</phase><goals><goal>jar</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The default execution would run before those two. -->
        <artifactId>maven-install-plugin</artifactId>
        <executions>
          <execution><id>default-install</id><phase>none</phase></execution>
          <execution><id>install-with-sources</id><goals><goal>install</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The archive whose launcher needs no build. -->
      <id>distribution</id>
      <modules><module>distribution</module></modules>
    </profile>
    <profile>
      <!-- The formatter and Checkstyle on all code; Error Prone with NullAway on the source. -->
      <id>checks</id>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/.ci/checkstyle.xml</configLocation>
              <sourceDirectories><directory>src/main/java</directory></sourceDirectories>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs>
                    <arg>-Xlint:rawtypes,unchecked,deprecation</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- Records of primitive arrays are this project's way to keep hot data flat. -->
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/.* -Xep:ArrayRecordComponent:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.metataxis -XepOpt:NullAway:ExcludedFieldAnnotations=org.apache.uima.fit.descriptor.ConfigurationParameter,org.apache.uima.fit.descriptor.ExternalResource,picocli.CommandLine.Option,picocli.CommandLine.Parameters,picocli.CommandLine.Spec,picocli.CommandLine.Mixin,picocli.CommandLine.ParentCommand -XepOpt:NullAway:KnownInitializers=org.apache.uima.fit.component.JCasAnnotator_ImplBase.initialize,org.apache.uima.fit.component.JCasConsumer_ImplBase.initialize,org.apache.uima.fit.component.JCasCollectionReader_ImplBase.initialize</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.13.2</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
