<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.metataxis</groupId>
    <artifactId>metataxis</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>metataxis-formats</artifactId>
  <name>Metataxis document formats</name>
  <description>Documents, catalogs and subtitles in and out: a reader, a writer and the filters behind them</description>

  <properties>
    <okapi.version>1.48.0</okapi.version>
    <flexmark.version>0.64.8</flexmark.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-typesystem</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-parameter-asl</artifactId></dependency>
    <dependency><groupId>org.dkpro.core</groupId><artifactId>dkpro-core-api-io-asl</artifactId><version>${dkpro.version}</version></dependency>
    <dependency><groupId>net.sf.okapi.filters</groupId><artifactId>okapi-filter-html</artifactId><version>${okapi.version}</version></dependency>
    <dependency><groupId>net.sf.okapi.filters</groupId><artifactId>okapi-filter-openxml</artifactId><version>${okapi.version}</version></dependency>
    <dependency><groupId>net.sf.okapi.filters</groupId><artifactId>okapi-filter-openoffice</artifactId><version>${okapi.version}</version></dependency>
    <dependency><groupId>com.vladsch.flexmark</groupId><artifactId>flexmark-ext-tables</artifactId><version>${flexmark.version}</version></dependency>
    <dependency><groupId>com.vladsch.flexmark</groupId><artifactId>flexmark-ext-gfm-strikethrough</artifactId><version>${flexmark.version}</version></dependency>
    <dependency><groupId>org.metataxis</groupId><artifactId>metataxis-uima</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>org.apache.uima</groupId><artifactId>uimafit-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
