<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headrace</groupId>
    <artifactId>cnf</artifactId>
    <version>1.0.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>testkit</artifactId>
  <description>Contract suites and fixtures for each extension point</description>

  <dependencies>
    <dependency>
      <groupId>org.headrace</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
