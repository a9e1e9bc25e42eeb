<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.modewatch</groupId>
    <artifactId>modewatch-plugin</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../cnf/plugin</relativePath>
  </parent>

  <artifactId>modewatch-store-jdbc</artifactId>
  <description>Keeps modes in a database.</description>

  <dependencies>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.5.252</version>
    </dependency>
    <dependency>
      <groupId>org.modewatch</groupId>
      <artifactId>modewatch-postgres</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modewatch</groupId>
      <artifactId>modewatch-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
