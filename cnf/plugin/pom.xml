<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.modewatch</groupId>
    <artifactId>modewatch-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../../bundles</relativePath>
  </parent>

  <artifactId>modewatch-plugin</artifactId>
  <packaging>pom</packaging>
  <description>The parent of every plugin: the API to build on, the testkit to test with.</description>

  <dependencies>
    <dependency>
      <groupId>org.modewatch</groupId>
      <artifactId>modewatch-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modewatch</groupId>
      <artifactId>modewatch-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
