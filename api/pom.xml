<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headrace</groupId>
    <artifactId>cnf</artifactId>
    <version>1.0.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>api</artifactId>
  <description>Domain types and service interfaces: the only exported packages</description>
</project>
