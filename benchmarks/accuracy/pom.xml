<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.modewatch</groupId>
    <artifactId>modewatch</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>modewatch-benchmark-accuracy</artifactId>
  <description>Checks the default detector on machines that its constants have not seen.</description>

  <dependencies>
    <dependency>
      <groupId>org.modewatch</groupId>
      <artifactId>modewatch-benchmark-papers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
