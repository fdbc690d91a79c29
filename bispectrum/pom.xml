<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tslin</groupId>
    <artifactId>tslin-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>tslin-bispectrum</artifactId>
  <description>The bispectrum and its tests of Gaussianity and linearity</description>
  <properties>
    <module.name>org.tslin.bispectrum</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.tslin</groupId>
      <artifactId>tslin-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tslin</groupId>
      <artifactId>tslin-bootstrap</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tslin</groupId>
      <artifactId>tslin-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
