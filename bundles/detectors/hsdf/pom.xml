<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.modewatch</groupId>
    <artifactId>modewatch-plugin</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../cnf/plugin</relativePath>
  </parent>

  <artifactId>modewatch-detector-hsdf</artifactId>
  <description>Hierarchical symbolic dynamic filtering (Akintayo and Sarkar).</description>

  <dependencies>
    <dependency>
      <groupId>org.modewatch</groupId>
      <artifactId>modewatch-math</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
