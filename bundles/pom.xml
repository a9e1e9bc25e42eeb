<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.modewatch</groupId>
    <artifactId>modewatch</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>modewatch-bundles</artifactId>
  <packaging>pom</packaging>
  <description>Makes each module below an OSGi bundle.</description>

  <modules>
    <module>../cnf/plugin</module>
    <module>api</module>
    <module>cli</module>
    <module>detectors/emc</module>
    <module>engine</module>
    <module>formats/csv</module>
    <module>libraries/math</module>
    <module>libraries/output</module>
    <module>metrics/hellinger</module>
    <module>sinks/console</module>
    <module>sinks/csv</module>
    <module>sinks/jsonl</module>
    <module>sinks/labels</module>
    <module>sources/file</module>
    <module>sources/simulator</module>
    <module>stores/file</module>
    <module>stores/memory</module>
    <module>symbolizers/categorical</module>
    <module>symbolizers/kmeans</module>
    <module>symbolizers/quantile</module>
    <module>symbolizers/uniform</module>
    <module>testkit</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <version>1.4.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- bnd writes into target/classes, so that unit tests see the Metatype files too. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
