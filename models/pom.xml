<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tslin</groupId>
    <artifactId>tslin-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>tslin-models</artifactId>
  <description>AR, ARMA and ARMA-GARCH null models</description>
  <properties>
    <module.name>org.tslin.models</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.tslin</groupId>
      <artifactId>tslin-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tslin</groupId>
      <artifactId>tslin-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
