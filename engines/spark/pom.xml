<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-spark</artifactId>
  <name>Metataxis on Spark</name>
  <description>Parsing, rule counting and translation on Apache Spark</description>

  <dependencies>
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>4.3.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-uima</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-formats</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-parser</artifactId></dependency>
    <!-- For the user's aggregates. -->
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-syntax</artifactId><version>${project.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-flags</artifactId></dependency>
    <dependency>
      <!-- To compare with the command. Its silent logger would hide Spark's log from the tests. -->
      <groupId>org.metataxis</groupId><artifactId>metataxis-cli</artifactId><version>${project.version}</version><scope>test</scope>
      <exclusions><exclusion><groupId>org.slf4j</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <finalName>metataxis-spark</finalName>
    <plugins>
      <plugin>
        <!-- For the tests that run Spark in their own JVM, on loopback. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx2g ${testJvm} --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
          <systemPropertyVariables>
            <spark.master>local[2]</spark.master>
            <spark.ui.enabled>false</spark.ui.enabled>
            <spark.log.level>ERROR</spark.log.level>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifest><mainClass>org.metataxis.spark.Main</mainClass></manifest></archive>
        </configuration>
      </plugin>
      <plugin>
        <!-- What spark-submit takes with its option for jars. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.metataxis</excludeGroupIds>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Spark's own ICU comes first on its class path, and splits words otherwise. So ours is renamed, in one jar with its users. -->
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet><includes><include>org.metataxis:*</include><include>com.ibm.icu:icu4j</include></includes></artifactSet>
              <relocations><relocation><pattern>com.ibm.icu</pattern><shadedPattern>org.metataxis.icu</shadedPattern></relocation></relocations>
              <filters><filter><artifact>*:*</artifact><excludes><exclude>META-INF/MANIFEST.MF</exclude><exclude>META-INF/maven/**</exclude></excludes></filter></filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"><mainClass>org.metataxis.spark.Main</mainClass></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/org.apache.uima.fit/types.txt</resource></transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
