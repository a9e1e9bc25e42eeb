<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.modewatch</groupId>
    <artifactId>modewatch-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>modewatch-states</artifactId>
  <description>Finds the states of a machine with a tree of thresholds.</description>

  <dependencies>
    <dependency>
      <groupId>org.modewatch</groupId>
      <artifactId>modewatch-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modewatch</groupId>
      <artifactId>modewatch-math</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
