<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-models</artifactId>
  <name>Metataxis models</name>
  <description>The translation models, one package each</description>

  <properties>
    <openblas.version>0.3.31-1.5.13</openblas.version>
    <!-- Enough tests to repay starting a second JVM. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-chassis</artifactId></dependency>
    <!-- The source uses neither of these two. Programs name this artifact alone, and get the engine and the parser through it. -->
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-parser</artifactId></dependency>
    <!-- Trains the neural model. The profiles add this platform's native library; plain Java stands in for it elsewhere. -->
    <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version></dependency>
    <!-- For its L-BFGS. -->
    <dependency><groupId>org.apache.opennlp</groupId><artifactId>opennlp-tools</artifactId><version>2.5.12</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-base</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-chassis</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-core</artifactId><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>blas-linux-x86_64</id>
      <activation><os><name>Linux</name><arch>amd64</arch></os></activation>
      <dependencies>
        <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version><classifier>linux-x86_64</classifier></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>blas-linux-arm64</id>
      <activation><os><name>Linux</name><arch>aarch64</arch></os></activation>
      <dependencies>
        <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version><classifier>linux-arm64</classifier></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>blas-macosx-x86_64</id>
      <activation><os><family>mac</family><arch>x86_64</arch></os></activation>
      <dependencies>
        <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version><classifier>macosx-x86_64</classifier></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>blas-macosx-arm64</id>
      <activation><os><family>mac</family><arch>aarch64</arch></os></activation>
      <dependencies>
        <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version><classifier>macosx-arm64</classifier></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>blas-windows-x86_64</id>
      <activation><os><family>windows</family><arch>amd64</arch></os></activation>
      <dependencies>
        <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version><classifier>windows-x86_64</classifier></dependency>
      </dependencies>
    </profile>
  </profiles>

</project>
