<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headrace</groupId>
    <artifactId>cnf</artifactId>
    <version>1.0.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>solver.ojalgo</artifactId>
  <description>ojAlgo as a QP solver</description>

  <dependencies>
    <dependency>
      <groupId>org.headrace</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.headrace</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
